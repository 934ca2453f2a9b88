package dev.busproof.orchestrator.campaigns;

import dev.busproof.orchestrator.campaigns.snapshot.Ruling;
import dev.busproof.orchestrator.campaigns.snapshot.Signoff;
import java.util.List;

/** @param seen the keys of the case's attempts when it was made */
record Decision(Ruling ruling, Signoff signoff, List<String> seen) {}
