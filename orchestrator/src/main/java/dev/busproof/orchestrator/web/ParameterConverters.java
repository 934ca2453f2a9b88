package dev.busproof.orchestrator.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads enums by their JSON names, and answers a bad parameter with a problem in place of a bare 404. */
@Provider
public class ParameterConverters implements ParamConverterProvider {
    private final ObjectMapper json;

    ParameterConverters(ObjectMapper json) {
        this.json = json;
    }

    @Override
    @SuppressWarnings("unchecked") // Each converter is chosen by the type that it gives.
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        if (type == UUID.class) {
            return (ParamConverter<T>) new Converter<>(
                    UUID::fromString, text -> ProblemException.notFound("'" + text + "' is not an id."));
        }
        if (type == int.class || type == Integer.class) {
            return (ParamConverter<T>) expecting("a whole number", annotations, Integer::valueOf);
        }
        if (type == long.class) {
            return (ParamConverter<T>) expecting("a whole number", annotations, Long::valueOf);
        }
        if (type == Boolean.class) {
            return (ParamConverter<T>) oneOf(List.of(true, false), annotations);
        }
        return type.isEnum() ? oneOf(List.of(type.getEnumConstants()), annotations) : null;
    }

    private <T> Converter<T> oneOf(List<T> values, Annotation[] annotations) {
        List<String> names =
                values.stream().map(value -> json.valueToTree(value).asText()).toList();
        return expecting("one of " + String.join(", ", names), annotations, text -> {
            if (!names.contains(text)) {
                throw new IllegalArgumentException(text);
            }
            return values.get(names.indexOf(text));
        });
    }

    private static <T> Converter<T> expecting(String expected, Annotation[] annotations, Function<String, T> parse) {
        String name = nameIn(annotations);
        return new Converter<>(
                parse, text -> ProblemException.invalid(name, name + " must be " + expected + ", not '" + text + "'."));
    }

    private static String nameIn(Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            if (annotation instanceof QueryParam query) {
                return query.value();
            }
            if (annotation instanceof PathParam path) {
                return path.value();
            }
        }
        return "A parameter";
    }

    private record Converter<T>(Function<String, T> parse, Function<String, ProblemException> refusal)
            implements ParamConverter<T> {
        @Override
        public T fromString(String text) {
            try {
                return parse.apply(text);
            } catch (IllegalArgumentException e) {
                throw refusal.apply(text);
            }
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}
