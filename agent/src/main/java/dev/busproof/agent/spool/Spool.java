package dev.busproof.agent.spool;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All attempts that an agent has accepted: the events of those not yet delivered, and the ids of the others. */
public final class Spool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);

    private final StateFolder folder;
    private final String agent;
    private final Map<AttemptId, AttemptLog> undelivered = new ConcurrentHashMap<>();
    private final Set<AttemptId> endedWithoutMark = new HashSet<>();
    private final Semaphore news = new Semaphore(0);
    private boolean keepDelivered;

    private Spool(StateFolder folder, String agent) {
        this.folder = folder;
        this.agent = agent;
    }

    /**
     * Takes the folder into use. An attempt that an earlier process left unfinished is ended as interrupted.
     *
     * @throws SpoolException if the folder cannot be used
     */
    public static Spool open(Path path, String lab, String agent) {
        try {
            Spool spool = new Spool(StateFolder.open(path, lab + "/" + agent), agent);
            try {
                for (AttemptId id : spool.folder.undelivered()) {
                    spool.recover(id);
                }
                return spool;
            } catch (IOException | SpoolException problem) {
                spool.close();
                throw problem;
            }
        } catch (IOException problem) {
            throw new SpoolException(
                    "Cannot use the state folder " + path + ": " + StateFolder.cause(problem) + ".", problem);
        }
    }

    private void recover(AttemptId id) throws IOException {
        AttemptLog log = new AttemptLog(id, agent, folder.openFile(id), this::wake);
        undelivered.put(id, log);
        LooseEnds looseEnds = new LooseEnds();
        log.replay(looseEnds::note);
        if (!log.hasEnded()) {
            LOG.warn("Run {} was cut off when the agent last ended, and is reported as interrupted.", id);
            looseEnds.tieUp("The agent ended unexpectedly.").forEach(log::append);
        }
        log.sync();
    }

    /** From now on, the events of a delivered attempt stay on disk as the lab's own copy. */
    public synchronized void keepDelivered() {
        keepDelivered = true;
    }

    public RefusedCommands refusedCommands() {
        return new RefusedCommands(folder.refused());
    }

    /** Whether the attempt was ever accepted, by this process or an earlier one. */
    public synchronized boolean knows(AttemptId id) {
        return undelivered.containsKey(id) || endedWithoutMark.contains(id) || folder.hasEnded(id);
    }

    /** Accepts an attempt for good. If the disk refuses, the log has a {@link AttemptLog#failure} from the start. */
    public synchronized AttemptLog begin(AttemptId id) {
        if (knows(id)) {
            throw new IllegalStateException("Run " + id + " was accepted before.");
        }
        AttemptLog log;
        try {
            log = new AttemptLog(id, agent, folder.openFile(id), this::wake);
        } catch (IOException problem) {
            log = new AttemptLog(id, agent, null, this::wake);
            log.fail(problem);
        }
        undelivered.put(id, log);
        wake();
        return log;
    }

    /** The attempts whose last event Kafka has not yet acknowledged. */
    public List<AttemptLog> undelivered() {
        return List.copyOf(undelivered.values());
    }

    /** Notes that Kafka has the batch. After an attempt's last one, its events are deleted, unless they are to be kept. */
    public synchronized void acknowledge(AttemptLog log, Batch batch) {
        log.acknowledge(batch);
        if (!log.isDelivered()) {
            return;
        }
        log.close();
        try {
            folder.markEnded(log.id(), keepDelivered || log.isDamaged());
        } catch (IOException problem) {
            endedWithoutMark.add(log.id());
            LOG.warn("Run {} is delivered, but cannot be marked so: {}.", log.id(), StateFolder.cause(problem));
        }
        undelivered.remove(log.id());
    }

    /** Waits until there may be more to send, or until {@link #wake}. */
    public void awaitNews(Duration limit) throws InterruptedException {
        if (news.tryAcquire(limit.toMillis(), TimeUnit.MILLISECONDS)) {
            news.drainPermits();
        }
    }

    public void wake() {
        if (news.availablePermits() == 0) {
            news.release();
        }
    }

    @Override
    public void close() {
        undelivered.values().forEach(AttemptLog::close);
        try {
            folder.close();
        } catch (IOException problem) {
            LOG.warn("The state folder was not released: {}.", StateFolder.cause(problem));
        }
    }
}
