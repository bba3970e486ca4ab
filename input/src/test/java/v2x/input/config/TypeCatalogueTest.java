package v2x.input.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import v2x.core.config.AddedType;
import v2x.core.config.TypeName;

class TypeCatalogueTest {
    private interface Option {}

    @AddedType
    @TypeName(value = "fading", doc = "came with a later release")
    private record BuiltIn() implements Option {}

    @TypeName(value = "fading", doc = "was written before that")
    private record Own() implements Option {}

    @TypeName(value = "fading", doc = "of another plugin")
    private record Other() implements Option {}

    private static Class<?> chosenFrom(Class<?>... types) {
        return new TypeCatalogue(List.of())
                .with(List.of(types))
                .options(Option.class)
                .get("fading");
    }

    @Test
    void aPluginKeepsANameThatALaterReleaseAlsoUses() {
        assertThat(chosenFrom(BuiltIn.class)).isEqualTo(BuiltIn.class);
        assertThat(chosenFrom(BuiltIn.class, Own.class)).isEqualTo(Own.class);
        assertThat(chosenFrom(Own.class, BuiltIn.class)).isEqualTo(Own.class);
    }

    @Test
    void twoPluginsCannotShareAName() {
        assertThatThrownBy(() -> chosenFrom(Own.class, BuiltIn.class, Other.class))
                .hasMessageContaining("are named fading");
    }
}
