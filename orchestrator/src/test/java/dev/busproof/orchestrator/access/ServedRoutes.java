package dev.busproof.orchestrator.access;

import dev.busproof.orchestrator.web.Api;
import io.quarkus.arc.Arc;
import io.quarkus.websockets.next.WebSocket;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the routes in the application's beans, since the OpenAPI document leaves out sockets and hidden operations. */
final class ServedRoutes {
    private ServedRoutes() {}

    static List<String> all() {
        return Arc.container().beanManager().getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .<Class<?>>map(Bean::getBeanClass)
                .distinct()
                .flatMap(ServedRoutes::of)
                .map(route -> route.replace(" " + Api.V1, " "))
                .toList();
    }

    private static Stream<String> of(Class<?> type) {
        if (type.isAnnotationPresent(WebSocket.class)) {
            return Stream.of(
                    Route.SOCKET + " " + type.getAnnotation(WebSocket.class).path());
        }
        Path root = type.getAnnotation(Path.class);
        return root == null
                ? Stream.empty()
                : Stream.of(type.getDeclaredMethods()).flatMap(method -> of(root, method));
    }

    private static Stream<String> of(Path root, Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = (root.value() + (own == null ? "" : "/" + own.value())).replace("//", "/");
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findFirst()
                // A sub-resource's routes cannot be seen from here, so it counts as one that the walk does not know.
                .or(() -> Optional.ofNullable(own).map(locator -> "SUB-RESOURCE"))
                .map(verb -> verb + " " + path)
                .stream();
    }
}
