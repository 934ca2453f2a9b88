package dev.busproof.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedKafkaTest {
    @Test
    void needsAPasswordAndKeepsTopicsAndAddressThroughACrash(@TempDir Path temp) throws Exception {
        Path folder = temp.resolve("with space, and comma");
        String address;
        try (EmbeddedKafka kafka = EmbeddedKafka.start(folder)) {
            address = kafka.bootstrapServers();
            try (Admin admin = Admin.create(kafka.adminProperties());
                    Admin stranger = Admin.create(kafka.clientProperties(EmbeddedKafka.ADMIN, "wrong"))) {
                admin.createTopics(List.of(new NewTopic("kept", 1, (short) 1)))
                        .all()
                        .get();
                // A broker without an authorizer refuses this request.
                assertThat(admin.describeAcls(AclBindingFilter.ANY).values().get())
                        .isEmpty();
                assertThatThrownBy(() -> stranger.listTopics().names().get())
                        .hasCauseInstanceOf(SaslAuthenticationException.class);
            }
            kafka.process().kill();
        }
        try (EmbeddedKafka kafka = EmbeddedKafka.start(folder);
                Admin admin = Admin.create(kafka.adminProperties())) {
            assertThat(kafka.bootstrapServers()).isEqualTo(address);
            assertThat(admin.listTopics().names().get()).containsExactly("kept");
        }
        assertThat(folder.resolve("kafka.log"))
                .content()
                .doesNotContain(PrivateFiles.secret(folder.resolve("password")));
    }
}
