package dev.busproof.agent.driver.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class PseudoTerminalTest {
    private static final int THREADS = 8;
    private static final int ROUNDS = 100;

    @Test
    void terminalsThatAreMadeAtOnceHaveEachTheirOwnPath() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        List<Callable<PseudoTerminal>> openers = Collections.nCopies(4 * THREADS, PseudoTerminal::open);
        try {
            for (int round = 0; round < ROUNDS; round++) {
                var terminals = new ArrayList<PseudoTerminal>();
                for (Future<PseudoTerminal> opened : threads.invokeAll(openers)) {
                    terminals.add(opened.get());
                }
                terminals.forEach(PseudoTerminal::close);
                assertThat(terminals)
                        .as("round %d", round)
                        .extracting(PseudoTerminal::path)
                        .doesNotHaveDuplicates();
            }
        } finally {
            threads.shutdown();
        }
    }
}
