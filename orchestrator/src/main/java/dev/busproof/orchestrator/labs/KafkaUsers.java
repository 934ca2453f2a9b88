package dev.busproof.orchestrator.labs;

import dev.busproof.orchestrator.accounts.Secrets;
import dev.busproof.orchestrator.kafka.KafkaClients;
import dev.busproof.orchestrator.kafka.KafkaSettings;
import dev.busproof.protocol.Topics;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AccessControlEntryFilter;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourcePatternFilter;
import org.apache.kafka.common.resource.ResourceType;

/** The Kafka users with which agents reach one lab's topics. Doing either thing again changes nothing. */
@Singleton
class KafkaUsers {
    private static final int SCRAM_ITERATIONS = 4096;
    private static final ScramMechanism MECHANISM = ScramMechanism.fromMechanismName(KafkaSettings.SASL_MECHANISM);

    private final Admin admin;

    KafkaUsers(KafkaClients clients) {
        this.admin = clients.admin();
    }

    /** @param groups the consumer groups that the user may use */
    void grant(KafkaConnection login, ResourcePattern groups) throws ExecutionException, InterruptedException {
        setPassword(login.user(), login.password());
        admin.createAcls(List.of(
                        allow(login, AclOperation.READ, topic(Topics.commands(login.lab()))),
                        allow(login, AclOperation.WRITE, topic(Topics.events(login.lab()))),
                        allow(login, AclOperation.READ, groups)))
                .all()
                .get();
    }

    /** Kafka checks the password when a connection opens, but the ACLs with each request. So both must stop working. */
    void remove(String user) throws ExecutionException, InterruptedException {
        var entries = new AccessControlEntryFilter(principal(user), null, AclOperation.ANY, AclPermissionType.ANY);
        admin.deleteAcls(List.of(new AclBindingFilter(ResourcePatternFilter.ANY, entries)))
                .all()
                .get();
        // Never delete the user. Replaying a deletion at its next start, Kafka 4.1 can drop all other SCRAM users with
        // it, the admin included (ScramDelta.apply discards the mechanism's map while it is still empty).
        setPassword(user, Secrets.generate());
    }

    private void setPassword(String user, String password) throws ExecutionException, InterruptedException {
        var credential = new ScramCredentialInfo(MECHANISM, SCRAM_ITERATIONS);
        admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(user, credential, password)))
                .all()
                .get();
    }

    private static ResourcePattern topic(String name) {
        return new ResourcePattern(ResourceType.TOPIC, name, PatternType.LITERAL);
    }

    private static AclBinding allow(KafkaConnection login, AclOperation operation, ResourcePattern resource) {
        return new AclBinding(
                resource, new AccessControlEntry(principal(login.user()), "*", operation, AclPermissionType.ALLOW));
    }

    private static String principal(String user) {
        return "User:" + user;
    }
}
