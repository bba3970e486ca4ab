package v2x.mqtt.codec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.util.Arrays;
import v2x.core.config.AddedField;

/** Tells data binding that JSON holds every component of a record, except an {@link AddedField} that is null. */
final class AddedFieldsOptional extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public Boolean hasRequiredMarker(AnnotatedMember member) {
        return !isAdded(member);
    }

    @Override
    public JsonInclude.Value findPropertyInclusion(Annotated annotated) {
        return annotated instanceof AnnotatedMember member && isAdded(member)
                ? JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.NON_NULL)
                : super.findPropertyInclusion(annotated);
    }

    private static boolean isAdded(AnnotatedMember member) {
        Class<?> owner = member.getDeclaringClass();
        if (!owner.isRecord()) {
            return false;
        }
        String name = member instanceof AnnotatedParameter parameter
                ? owner.getRecordComponents()[parameter.getIndex()].getName()
                : member.getName();
        return Arrays.stream(owner.getDeclaredFields())
                .anyMatch(field -> field.getName().equals(name) && field.isAnnotationPresent(AddedField.class));
    }
}
