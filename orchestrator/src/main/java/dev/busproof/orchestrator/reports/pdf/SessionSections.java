package dev.busproof.orchestrator.reports.pdf;

import static dev.busproof.orchestrator.documents.Markup.add;
import static dev.busproof.orchestrator.documents.Markup.addUnlessBlank;

import dev.busproof.orchestrator.campaigns.snapshot.CampaignRun;
import dev.busproof.orchestrator.documents.Markup;
import dev.busproof.orchestrator.documents.Words;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.reports.content.Records;
import dev.busproof.orchestrator.reports.content.ReportContent;
import dev.busproof.orchestrator.sheets.SheetView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;

/** When the tests were made, and with what. */
final class SessionSections {
    private final ReportContent report;
    private final Citations cite;

    SessionSections(ReportContent report, Citations cite) {
        this.report = report;
        this.cite = cite;
    }

    void addTo(Sections sections) {
        sessions(sections.next("Runs and sheets"));
        equipment(sections.next("Equipment"));
    }

    private void sessions(Element section) {
        add(
                section,
                "p.note",
                "A run is a session on a rig; a sheet records work at the bench. All times in this report are in the zone "
                        + report.zone() + ".");
        Element rows = Markup.table(section, "Record:19", "Time:22", "Details:59");
        for (CampaignRun run : report.dossier().runs()) {
            Element row = session(
                    rows,
                    cite.of(run),
                    run.simulated(),
                    cite.time(run.startedAt()) + " to\n" + cite.time(run.endedAt()));
            Records.RunSetup setup = report.records().run(run.id());
            Element cell = add(row, "td", "Rig " + run.rig() + ", " + Words.count(run.lastTelegram(), "telegram"));
            add(
                    cell,
                    "div.dim",
                    "Busproof " + Objects.toString(run.softwareVersion(), "(version not reported)") + ", seed "
                            + setup.seed());
            setup.parameters().forEach(set -> add(cell, "div.dim", set.title() + ": " + set.value()));
            run.remarks().forEach(remark -> add(cell, "div.remark", remark));
        }
        for (SheetView sheet : report.records().sheets()) {
            Element cell = add(
                    session(
                            rows,
                            cite.of(sheet),
                            sheet.simulated(),
                            sheet.performedOn().toString()),
                    "td",
                    sheet.caseId() + ", by " + sheet.submittedBy());
            sheet.warnings().forEach(warning -> add(cell, "div.remark", warning));
            addUnlessBlank(cell, "div.dim", sheet.note());
        }
    }

    private static Element session(Element rows, String name, boolean simulated, String time) {
        Element row = add(rows, "tr");
        addUnlessBlank(add(row, "td", name), "div.warning", simulated ? "Simulated" : "");
        add(row, "td", time);
        return row;
    }

    private void equipment(Element section) {
        Map<UsedEquipment, List<String>> uses = new LinkedHashMap<>();
        Map<String, Set<String>> rigs = new LinkedHashMap<>();
        for (CampaignRun run : report.dossier().runs()) {
            Records.RunSetup setup = report.records().run(run.id());
            setup.equipment()
                    .forEach(item -> uses.computeIfAbsent(item, first -> new ArrayList<>())
                            .add(cite.of(run)));
            rigs.computeIfAbsent(run.lab() + "/" + run.rig(), first -> new LinkedHashSet<>())
                    .addAll(setup.rigEquipment());
        }
        for (SheetView sheet : report.records().sheets()) {
            sheet.equipment()
                    .forEach(item -> uses.computeIfAbsent(item, first -> new ArrayList<>())
                            .add(cite.of(sheet)));
        }
        if (uses.isEmpty()) {
            add(section, "p", "No run or sheet records the use of registered equipment.");
        } else {
            Element rows =
                    Markup.table(section, "Equipment:28", "Serial number:17", "Calibration when used:35", "Used in:20");
            uses.forEach((item, sessions) -> instrument(add(rows, "tr"), item, sessions));
        }
        if (!rigs.isEmpty()) {
            Element rows = Markup.table(section, "Rig:28", "Fitted with:72");
            rigs.forEach((rig, fittings) -> {
                Element row = add(rows, "tr");
                add(row, "td", rig);
                add(row, "td", String.join("; ", fittings));
            });
        }
    }

    private static void instrument(Element row, UsedEquipment item, List<String> sessions) {
        add(add(row, "td", item.name()), "div.dim", item.tag());
        add(row, "td", item.serial());
        Element calibration = add(row, "td");
        add(calibration, item.warning().isPresent() ? "div.warning" : "div", Words.word(item.calibration()));
        if (item.calibratedOn() != null) {
            add(calibration, "div.dim", "Calibrated " + item.calibratedOn());
        }
        if (item.dueOn() != null) {
            add(calibration, "div.dim", "Due " + item.dueOn());
        }
        if (!item.certificate().isBlank()) {
            add(calibration, "div.dim", "Certificate " + item.certificate());
        }
        add(row, "td", String.join(", ", sessions));
    }
}
