package dev.busproof.orchestrator.web;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** Refuses a request. It is a {@link WebApplicationException} so that it passes parameter conversion unwrapped. */
public final class ProblemException extends WebApplicationException {
    private final Problem problem;

    private ProblemException(Problem problem, Response.ResponseBuilder response) {
        super(
                problem.detail(),
                response.entity(problem).type(Problem.MEDIA_TYPE).build());
        this.problem = problem;
    }

    private ProblemException(Problem problem) {
        this(problem, Response.status(problem.status()));
    }

    public static ProblemException invalid(String field, String detail) {
        return invalid(List.of(new FieldError(field, detail)));
    }

    public static ProblemException invalid(List<FieldError> errors) {
        String detail = errors.stream().map(FieldError::detail).collect(Collectors.joining(" "));
        return new ProblemException(Problem.of(400, detail, errors));
    }

    public static ProblemException unauthorized(String detail) {
        return new ProblemException(Problem.of(401, detail));
    }

    public static ProblemException forbidden(String detail) {
        return new ProblemException(Problem.of(403, detail));
    }

    public static ProblemException notFound(String detail) {
        return new ProblemException(Problem.of(404, detail));
    }

    public static ProblemException conflict(String detail) {
        return new ProblemException(Problem.of(409, detail));
    }

    public static ProblemException gone(String detail) {
        return new ProblemException(Problem.of(410, detail));
    }

    public static ProblemException tooManyRequests(String detail, Duration wait) {
        return new ProblemException(
                Problem.of(429, detail), Response.status(429).header(HttpHeaders.RETRY_AFTER, wait.toSeconds()));
    }

    public static ProblemException unavailable(String detail) {
        return new ProblemException(Problem.of(503, detail));
    }

    Problem problem() {
        return problem;
    }
}
