package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import v2x.testing.Results;

/** The page that a command serves, spoken to in plain HTTP so that any header and path can be sent as it is. */
record Site(URI address) {
    private static final Pattern PRINTED = Pattern.compile("Page: (\\S+)\n");

    record Reply(int status, String body) {}

    static Site of(Started process) {
        Started.until(
                "the page's address",
                () -> !process.alive() || PRINTED.matcher(process.out()).find());
        Matcher printed = PRINTED.matcher(process.out());
        assertThat(printed.find()).as(process.err()).isTrue();
        return new Site(URI.create(printed.group(1)));
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    String bearer() {
        return "Authorization: Bearer " + address.getQuery().replace("token=", "");
    }

    Socket connect() throws IOException {
        return new Socket(address.getHost(), address.getPort());
    }

    Reply ask(String methodAndPath, String body, String... headers) {
        try (Socket socket = connect()) {
            socket.getOutputStream()
                    .write((methodAndPath + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n"
                                    + "Content-Length: " + body.length() + "\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            String reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(Integer.parseInt(reply.substring(9, 12)), reply.substring(reply.indexOf("\r\n\r\n") + 4));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Reply get(String path) {
        return ask("GET " + path, "", host());
    }

    JsonNode json(String path) {
        return Results.json(get(path).body());
    }

    /** Single quotes stand for double ones. */
    Reply post(String command) {
        return ask("POST /control", command.replace('\'', '"'), host(), bearer());
    }

    void order(String... commands) {
        for (String command : commands) {
            assertThat(post(command)).as(command).isEqualTo(new Reply(200, "done.\n"));
        }
    }

    Site awaits(String status) {
        Started.until(
                "the status " + status,
                () -> json("/health").get("status").asText().equals(status));
        return this;
    }

    double metric(String name) {
        Matcher line = Pattern.compile("(?m)^v2x_" + name + " (\\S+)$")
                .matcher(get("/metrics").body());
        assertThat(line.find()).as(name).isTrue();
        return Double.parseDouble(line.group(1));
    }
}
