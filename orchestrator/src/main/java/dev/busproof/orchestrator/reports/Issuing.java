package dev.busproof.orchestrator.reports;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.busproof.bundle.BundleTooLargeException;
import dev.busproof.bundle.BundleWriter;
import dev.busproof.bundle.Fingerprint;
import dev.busproof.bundle.Keys;
import dev.busproof.bundle.Manifest;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.campaigns.Approvals;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignSnapshot;
import dev.busproof.orchestrator.documents.DeviceWords;
import dev.busproof.orchestrator.reports.content.Amendment;
import dev.busproof.orchestrator.reports.content.Changes;
import dev.busproof.orchestrator.reports.content.EnclosedFile;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.reports.content.ReportContent;
import dev.busproof.orchestrator.reports.pdf.ReportPdf;
import dev.busproof.orchestrator.signing.SigningKeys;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.KeyPair;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Makes the one report of an approval. The evidence is fetched first, with no lock held. Then one transaction takes the
 * number, and prints, signs and stores the report, so that a failure uses no number up.
 */
@ApplicationScoped
class Issuing {
    private static final Logger LOG = Logger.getLogger(Issuing.class);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    private static final Duration LONGEST_TRANSACTION = Duration.ofMinutes(10);

    /** @param fresh false if the approval had its report already */
    record Issued(UUID report, boolean fresh) {}

    /** One at a time, which bounds the memory and the disk that issuing takes. */
    private final Semaphore turn = new Semaphore(1, true);

    private final Approvals approvals;
    private final Gathering gathering;
    private final Reports reports;
    private final Chunks chunks;
    private final SigningKeys keys;
    private final Audit audit;
    private final ObjectMapper json;

    Issuing(
            Approvals approvals,
            Gathering gathering,
            Reports reports,
            Chunks chunks,
            SigningKeys keys,
            Audit audit,
            ObjectMapper json) {
        this.approvals = approvals;
        this.gathering = gathering;
        this.reports = reports;
        this.chunks = chunks;
        this.keys = keys;
        this.audit = audit;
        this.json = json;
    }

    Issued issue(Caller caller, UUID campaign) throws InterruptedException {
        if (!turn.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
            throw ProblemException.unavailable("Another report is being issued. Try again later.");
        }
        try {
            return issueNow(caller, campaign);
        } finally {
            turn.release();
        }
    }

    Issued issueNow(Caller caller, UUID campaign) {
        try {
            CampaignSnapshot approved =
                    QuarkusTransaction.requiringNew().call(() -> approvals.forIssue(caller.scope(), campaign));
            Optional<UUID> known =
                    QuarkusTransaction.requiringNew().call(() -> reports.ofApproval(approved.approval()));
            return known.isPresent() ? new Issued(known.get(), false) : make(caller, approved);
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    private Issued make(Caller caller, CampaignSnapshot approved) throws IOException {
        try (var enclosures = new Enclosures()) {
            Records records = gathering.gather(approved.dossier(), enclosures);
            return QuarkusTransaction.requiringNew()
                    .timeout((int) LONGEST_TRANSACTION.toSeconds())
                    .call(() -> {
                        try {
                            return numberAndStore(caller, approved, records, enclosures);
                        } catch (IOException e) {
                            throw refusal(e);
                        }
                    });
        }
    }

    private Issued numberAndStore(Caller caller, CampaignSnapshot approved, Records records, Enclosures enclosures)
            throws IOException {
        UUID campaign = approved.dossier().campaign();
        String lab = approved.dossier().lab();
        if (!approvals.forIssue(caller.scope(), campaign).approval().equals(approved.approval())) {
            throw ProblemException.conflict(
                    "The campaign was approved anew while its report was being made. Issue it again.");
        }
        int serial = reports.nextSerial(lab);
        Optional<UUID> known = reports.ofApproval(approved.approval());
        if (known.isPresent()) {
            return new Issued(known.get(), false);
        }
        allowPauses();
        KeyPair key = keys.forSigning();
        Optional<Report> replaced = reports.lastOf(campaign);
        var content = new ReportContent(
                String.format(Locale.ROOT, "TR-%s-%04d", lab.toUpperCase(Locale.ROOT), serial),
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                caller.name(),
                Keys.id(key.getPublic()),
                replaced.map(old -> amendment(caller, old, approved)).orElse(null),
                approved,
                records);
        EnclosedFile bundle = pack(content, enclosures, key);

        var place = new Report.Place(
                UUID.randomUUID(), serial, replaced.map(Report::id).orElse(null));
        chunks.store(place.id(), Download.PDF, enclosures.file(Enclosures.PDF).source());
        chunks.store(place.id(), Download.BUNDLE, enclosures.bundle());
        reports.persist(new Report(place, content, bundle, enclosures.described()));
        audit.record(
                caller,
                lab,
                "report.issue",
                "Issued the report " + content.number() + " on "
                        + DeviceWords.label(approved.dossier().device())
                        + replaced.map(old -> ", in place of " + old.number()).orElse("") + ".");
        return new Issued(place.id(), true);
    }

    /** Printing and packing a large report leave the connection idle for longer than is usually allowed. */
    private void allowPauses() {
        reports.getEntityManager()
                .createNativeQuery("select set_config('idle_in_transaction_session_timeout', ?1, true)")
                .setParameter(1, Long.toString(LONGEST_TRANSACTION.toMillis()))
                .getSingleResult();
    }

    /** A campaign may have been opened and approved several times between two reports. */
    private Amendment amendment(Caller caller, Report old, CampaignSnapshot approved) {
        CampaignSnapshot before = approvals.get(old.approvalId());
        String reasons = approvals.of(caller.scope(), approved.dossier().campaign()).stream()
                .filter(edition -> edition.edition() > before.edition())
                .sorted(Comparator.comparingInt(CampaignSnapshot::edition))
                .flatMap(edition -> Stream.ofNullable(edition.amendment()))
                .distinct()
                .collect(Collectors.joining("\n"));
        return new Amendment(
                old.number(), old.issuedAt(), reasons, Changes.between(before.dossier(), approved.dossier()));
    }

    private EnclosedFile pack(ReportContent content, Enclosures enclosures, KeyPair key) throws IOException {
        enclosures.add(Enclosures.PDF, "The test report", out -> ReportPdf.write(content, out));
        enclosures.add(
                Enclosures.RESULTS,
                "All that the report says, as data",
                out -> json.writerWithDefaultPrettyPrinter().writeValue(out, content));
        Amendment amendment = content.amendment();
        var subject = new Manifest.Report(
                content.number(),
                content.issuedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                DeviceWords.label(content.dossier().device()),
                content.simulated(),
                amendment == null ? null : amendment.replaces());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(enclosures.bundle()))) {
            BundleWriter.write(subject, enclosures.files(), key, out);
        }
        Fingerprint zip = Fingerprint.of(enclosures.bundle());
        return new EnclosedFile(Download.BUNDLE.fileName(content.number()), "The bundle", zip.size(), zip.sha256());
    }

    private static ProblemException refusal(IOException cause) {
        if (cause instanceof BundleTooLargeException) {
            return ProblemException.conflict("The campaign's evidence is too large. " + cause.getMessage());
        }
        LOG.error("A report could not be written.", cause);
        return ProblemException.unavailable(
                "The report could not be written, and no number was used: " + cause.getMessage());
    }
}
