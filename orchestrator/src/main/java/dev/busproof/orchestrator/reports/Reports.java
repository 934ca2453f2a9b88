package dev.busproof.orchestrator.reports;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.reports.content.EnclosedFile;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

@ApplicationScoped
class Reports implements PanacheRepositoryBase<Report, UUID> {
    record Stored(String fileName, long size) {}

    @Transactional
    ReportPage page(LabScope scope, ReportFilter filter, int offset, int limit) {
        String search = filter.search();
        Where where = visibleIn(scope)
                .andIfGiven("r.labId = ?", filter.lab())
                .andIfGiven("r.campaignId = ?", filter.campaign())
                .andIfGiven("r.deviceId = ?", filter.device())
                .andIfGiven(
                        "locate(lower(?), lower(r.number || ' ' || r.item || ' ' || r.customer)) > 0",
                        search == null ? null : search.strip());
        String query = "from Report r " + where.text();
        List<Report> found = find(query + " order by r.issuedAt desc, r.serial desc, r.id", where.values())
                .range(offset, offset + limit - 1)
                .list();
        return new ReportPage(views(found), count(query, where.values()));
    }

    @Transactional
    ReportView view(LabScope scope, UUID id) {
        return views(List.of(visible(scope, id))).get(0);
    }

    @Transactional
    List<EnclosedFile> files(LabScope scope, UUID id) {
        return visible(scope, id).files();
    }

    @Transactional
    Stored stored(LabScope scope, UUID id, Download download) {
        Report report = visible(scope, id);
        return new Stored(download.fileName(report.number()), report.sizeOf(download));
    }

    Optional<UUID> ofApproval(UUID approval) {
        return find("approvalId", approval).singleResultOptional().map(Report::id);
    }

    Optional<Report> lastOf(UUID campaign) {
        return find("campaignId = ?1 order by serial desc", campaign).firstResultOptional();
    }

    /** No other transaction gets a number of this lab until the caller's ends. */
    int nextSerial(String lab) {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))")
                .setParameter(1, "report/" + lab)
                .getSingleResult();
        return Math.toIntExact(count("labId", lab) + 1);
    }

    private Report visible(LabScope scope, UUID id) {
        Where where = visibleIn(scope).and("r.id = ?", id);
        return find("from Report r " + where.text(), where.values())
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("There is no report " + id + "."));
    }

    private static Where visibleIn(LabScope scope) {
        return scope.where("r.labId", "(select owned.customerId from Device owned where owned.id = r.deviceId)");
    }

    private List<ReportView> views(List<Report> reports) {
        Map<UUID, Report> successors = list(
                        "replaces in ?1", reports.stream().map(Report::id).toList())
                .stream()
                .collect(Collectors.toMap(Report::replaces, report -> report));
        return reports.stream()
                .map(report -> report.view(successors.get(report.id())))
                .toList();
    }
}
