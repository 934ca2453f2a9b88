package dev.busproof.orchestrator.database;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The records that a caller may see. Every query on a caller's behalf starts from one of the {@code where} methods.
 *
 * @param lab the one lab, or null for all
 * @param customer the account of a customer, who sees only what is theirs within the lab
 */
public record LabScope(@Nullable String lab, @Nullable UUID customer) {
    public LabScope(@Nullable String lab) {
        this(lab, null);
    }

    public boolean isCustomer() {
        return customer != null;
    }

    /**
     * For records that belong to a lab alone. A customer sees none of them.
     *
     * @param labProperty the path in the query that holds a record's lab
     */
    public Where where(String labProperty) {
        return isCustomer() ? new Where().and("1 = 0") : inLab(labProperty);
    }

    /**
     * For records that may belong to a customer.
     *
     * @param owner an expression that gives the id of that customer's account
     */
    public Where where(String labProperty, String owner) {
        return inLab(labProperty).andIfGiven(owner + " = ?", customer);
    }

    /** For the runs that the query calls {@code alias}. A customer sees those of the standard's cases on their devices. */
    public Where whereRun(String alias) {
        Where where = whereOnDevice(alias);
        return isCustomer()
                ? where.and("not exists (select 1 from RunSequences own where own.runId = " + alias + ".id)")
                : where;
    }

    /** For work on a device, which the query calls {@code alias}. A customer sees that on their own devices. */
    public Where whereOnDevice(String alias) {
        return where(
                alias + ".labId",
                "(select owned.customerId from Device owned where owned.id = " + alias + ".deviceId)");
    }

    /** For what the whole lab may know, its customers too. */
    public Where inLab(String labProperty) {
        return new Where().andIfGiven(labProperty + " = ?", lab);
    }
}
