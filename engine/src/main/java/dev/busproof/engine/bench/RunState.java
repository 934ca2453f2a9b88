package dev.busproof.engine.bench;

import dev.busproof.engine.operator.Operator;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigDescription;
import java.util.HashSet;
import java.util.Set;

/** What the cases of one run share. */
final class RunState {
    private final RunPlan plan;
    private final RigDescription description;
    private final OpenRig rig;
    private final GuardedListener listener;
    private final Cancellation cancellation;
    private final Operator operator;
    private long telegrams;
    private boolean deviceSeen;
    private final Set<String> remarks = new HashSet<>();

    RunState(
            RunPlan plan,
            RigDescription description,
            OpenRig rig,
            GuardedListener listener,
            Cancellation cancellation,
            Operator operator) {
        this.operator = operator;
        this.plan = plan;
        this.description = description;
        this.rig = rig;
        this.listener = listener;
        this.cancellation = cancellation;
    }

    RunPlan plan() {
        return plan;
    }

    RigDescription description() {
        return description;
    }

    OpenRig rig() {
        return rig;
    }

    GuardedListener listener() {
        return listener;
    }

    Cancellation cancellation() {
        return cancellation;
    }

    Operator operator() {
        return operator;
    }

    long nextTelegramNumber() {
        return plan.lastTelegram() + ++telegrams;
    }

    boolean deviceSeen() {
        return deviceSeen;
    }

    void remark(String sentence) {
        if (remarks.add(sentence)) {
            listener.remark(sentence);
        }
    }

    void noteDeviceSeen() {
        deviceSeen = true;
    }
}
