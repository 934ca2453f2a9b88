package dev.busproof.orchestrator.web;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import dev.busproof.orchestrator.database.DatabaseFailure;
import io.quarkus.security.ForbiddenException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a resource throws into a {@link Problem}. */
public class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    Response refused(WebApplicationException refusal) {
        if (refusal instanceof ProblemException) {
            return refusal.getResponse();
        }
        if (refusal.getCause() instanceof JsonProcessingException json) {
            return unreadable(json);
        }
        int status = refusal.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> "There is no such route.";
            case 405 -> "This route does not take this method.";
            case 406 -> "This route cannot answer in a type that the Accept header allows.";
            case 413 -> BodyLimits.refusal();
            case 415 -> "Send the body as application/json, and a file as application/octet-stream.";
            default -> "The request was refused.";
        };
        return respond(Problem.of(status, detail));
    }

    @ServerExceptionMapper({MismatchedInputException.class, JsonProcessingException.class})
    Response unreadable(JsonProcessingException failure) {
        if (failure.getCause() instanceof JsonParseException syntax) {
            // Jackson reports bad syntax or encoding within a property as that property's fault.
            return unreadable(syntax);
        }
        if (!(failure instanceof JsonMappingException mapping)
                || mapping.getPath().isEmpty()) {
            String cause = failure instanceof MismatchedInputException ? "." : ": " + failure.getOriginalMessage();
            return respond(Problem.of(400, "The body is not one JSON object" + cause));
        }
        String field = mapping.getPath().stream()
                .map(step -> Objects.requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                .collect(Collectors.joining("."));
        String fault = failure instanceof UnrecognizedPropertyException
                ? " is not a property of this request."
                : " has a value of the wrong kind.";
        return ProblemException.invalid(field, field + fault).getResponse();
    }

    @ServerExceptionMapper
    Response invalid(ConstraintViolationException failure) {
        return ProblemException.invalid(failure.getConstraintViolations().stream()
                        .map(ProblemMappers::describe)
                        .sorted(Comparator.comparing(FieldError::detail))
                        .limit(20)
                        .toList())
                .getResponse();
    }

    @ServerExceptionMapper
    Response forbidden(ForbiddenException refusal) {
        return respond(Problem.of(403, "Your role does not allow this."));
    }

    @ServerExceptionMapper
    Response failed(Throwable failure) {
        return respond(explain(failure));
    }

    static Problem explain(Throwable failure) {
        if (BodyLimits.wasExceeded(failure)) {
            return Problem.of(413, BodyLimits.refusal());
        }
        var database = new DatabaseFailure(failure);
        if (database.isBadValue()) {
            return Problem.of(
                    400, "The request holds a value that cannot be stored, such as text with a NUL character.");
        }
        if (database.isTransient()) {
            LOG.warnf("A request failed on the database: %s", database.message());
            return Problem.of(503, "The database is not available. Try again shortly.");
        }
        LOG.error("A request failed.", failure);
        return Problem.of(500, "Busproof failed. Its log has the cause.");
    }

    private static FieldError describe(ConstraintViolation<?> violation) {
        String field = "body";
        for (var node : violation.getPropertyPath()) {
            boolean named = node.getKind() == ElementKind.PROPERTY || node.getKind() == ElementKind.PARAMETER;
            if (named && !node.getName().equals("request")) {
                field = node.getName();
            }
        }
        return new FieldError(field, field + " " + violation.getMessage() + ".");
    }

    private static Response respond(Problem problem) {
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(problem)
                .build();
    }
}
