package dev.busproof.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The whole way of a device in Chromium, from the register to a bundle that is checked offline. */
@ExtendWith(SharedStack.class)
class CertificationIT {
    private static final String RIG = "demo-campaign-router";
    private static final String CURRENT = "tp1/1.2.2.3-current";
    private static final String IMPEDANCE = "tp1/1.2.2.4";

    private final Stack stack;

    @TempDir
    Path folder;

    CertificationIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void aDeviceGoesFromTheRegisterToABundleThatVerifiesUntilOneOctetChanges() throws IOException {
        takeOverTheRigOnceTheDemoHasItsReport();
        Path bundle;
        try (Chromium browser = Chromium.start()) {
            CampaignPages campaign = openCampaign(register(signIn(browser, "demo/engineer")));
            measure(campaign, "13 mA");
            assertThat(campaign.caseNamed(CURRENT)).containsText("Failed");
            measure(campaign, "10,2");
            inspect(campaign);
            campaign.press("Queue 2 open cases");
            assertThat(campaign.text()).containsText("3 passed");
            campaign.confirm("Submit for review", "Submit");

            browser.forgetSession();
            bundle = review(signIn(browser, "reviewer").openWaitingCampaign("Router Ω"));
            assertThat(browser.complaints()).isEmpty();
        }

        Outcome intact = verify(bundle);
        assertThat(intact.exitCode()).as(intact.toString()).isZero();
        assertThat(intact.out()).contains("is as it was issued", "Router", "certifies nothing");
        try (var zip = new ZipFile(bundle.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .anyMatch(name -> name.endsWith(".pdf"))
                    .anyMatch(name -> name.endsWith(".pcapng"))
                    .anyMatch(name -> name.endsWith("impedance.txt"));
        }

        byte[] octets = Files.readAllBytes(bundle);
        octets[octets.length / 2] ^= 1;
        Outcome changed = verify(Files.write(bundle, octets));
        assertThat(changed.exitCode()).as(changed.toString()).isEqualTo(1);
        assertThat(changed.out()).contains("is NOT as it was issued");
    }

    private void takeOverTheRigOnceTheDemoHasItsReport() {
        JsonNode reports = stack.api()
                .awaitAnswer("/reports?q=demo-4", page -> !page.path("items").isEmpty());
        assertThat(reports.at("/items/0/simulated").asBoolean()).isTrue();
        JsonNode demo = stack.api().get("/campaigns?q=demo-4").at("/items/0");
        assertThat(demo.path("conclusion").asText()).isEqualTo("conforms");
        assertThat(demo.at("/latest/signoff/by/user").asText()).isEqualTo("reviewer");
        stack.api().put("/devices/" + demo.at("/device/device").asText() + "/rig", "{}");
    }

    private static DevicePages register(Dashboard dashboard) {
        DevicePages device = dashboard.registerDevice();
        device.fill("Manufacturer", "Example");
        device.fill("Model", "Router Ω");
        device.fill("Serial number", "00C5:0A0B");
        device.fill("Hardware version", "B");
        device.fill("Firmware version", "1.4");
        device.putOn(RIG);
        device.press("Register");
        return device;
    }

    private static CampaignPages openCampaign(DevicePages device) {
        CampaignPages campaign = device.openCampaign();
        campaign.onlyCasesTitled(
                "Heartbeat for an unknown channel",
                "Direct voltage of the idle line",
                "Bus current of a standard device",
                "Input impedance");
        campaign.fill("Customer’s name", "Example <b>Sp. z o.o.</b>");
        campaign.fill("Customer’s address", "1 Example Street\nŁódź");
        campaign.fill("Date of receipt", "2024-05-02");
        campaign.fill("Condition of the item", "Undamaged");
        campaign.fill("Lab’s address", "2 Example Road\nBrussels");
        campaign.press("Open the campaign");
        return campaign;
    }

    private static void measure(CampaignPages campaign, String current) {
        SheetForm sheet = campaign.fillInSheet(CURRENT);
        sheet.read("Voltage at the 20 V point", "20.01", "0.02");
        sheet.read("Bus current at 20 V", current, "0.5 %");
        sheet.read("Voltage at the 32 V point", "31.98", "0.02");
        sheet.read("Bus current at 32 V", "7400 µA", "0.5 %");
        sheet.submit();
    }

    private void inspect(CampaignPages campaign) throws IOException {
        SheetForm sheet = campaign.fillInSheet(IMPEDANCE);
        Stream.of("A report shows", "for the complete device", "pulses of 35 µs")
                .forEach(sheet::answerYes);
        sheet.attach("A report shows", Files.writeString(folder.resolve("impedance.txt"), "Passed."));
        sheet.submit();
    }

    private Path review(CampaignPages campaign) {
        assertThat(campaign.caseNamed(CURRENT)).containsText("Contested");
        assertThat(campaign.caseNamed(CURRENT)).containsText("1 fail, 1 pass");
        campaign.decide(CURRENT, "Rule it a pass", "The first sheet took the current of another device.");
        campaign.confirm("Approve", "Approve the campaign");
        assertThat(campaign.text()).containsText("Conforms");
        campaign.confirm("Issue report", "Sign and issue");
        return campaign.download("Bundle", folder.resolve("bundle.zip"));
    }

    private Outcome verify(Path bundle) throws IOException {
        Path key = Files.writeString(folder.resolve("key.pem"), stack.api().text("/signing-key"));
        return Command.busproof("verify", bundle.toString(), "--key", key.toString())
                .run();
    }

    private Dashboard signIn(Chromium browser, String user) {
        return browser.signIn(stack.url(), user, stack.demoPassword(user));
    }
}
