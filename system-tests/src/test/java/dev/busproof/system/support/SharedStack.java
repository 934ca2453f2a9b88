package dev.busproof.system.support;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a {@link Stack} parameter the one stack with the demo that all test classes share. It starts on first use and
 * stops after the last test, so a test must leave it running and cancel the runs that it does not wait for.
 */
public final class SharedStack implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Stack.class;
    }

    @Override
    public Stack resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return PerProcess.get("demo", Stack.class, Stack::start);
    }
}
