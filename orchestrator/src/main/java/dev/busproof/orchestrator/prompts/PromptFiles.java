package dev.busproof.orchestrator.prompts;

import dev.busproof.orchestrator.files.Upload;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

@ApplicationScoped
public class PromptFiles implements PanacheRepositoryBase<PromptFile, UUID> {

    /** Gives false if the prompt has this content already. The database works out size and hash. */
    boolean add(Prompt prompt, Upload upload, UUID account) {
        return getEntityManager()
                        .createNativeQuery(
                                "insert into prompt_file (id, prompt_id, name, media_type, content, added_by, added_at)"
                                        + " values (?1, ?2, ?3, ?4, ?5, ?6, clock_timestamp()) on conflict do nothing")
                        .setParameter(1, UUID.randomUUID())
                        .setParameter(2, prompt.id())
                        .setParameter(3, upload.name())
                        .setParameter(4, upload.mediaType())
                        .setParameter(5, upload.content())
                        .setParameter(6, account)
                        .executeUpdate()
                > 0;
    }

    /** By prompt, in the order in which they came. */
    Map<UUID, List<PromptFileView>> of(List<Prompt> prompts) {
        if (prompts.isEmpty()) {
            return Map.of();
        }
        return list(
                        "from PromptFile f join fetch f.addedBy where f.promptId in ?1 order by f.addedAt",
                        prompts.stream().map(Prompt::id).toList())
                .stream()
                .collect(Collectors.groupingBy(
                        PromptFile::promptId, Collectors.mapping(PromptFile::view, Collectors.toList())));
    }

    PromptFileView one(Prompt prompt, UUID file) {
        return find("id = ?1 and promptId = ?2", file, prompt.id())
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("The prompt has no file " + file + "."))
                .view();
    }

    public byte[] content(PromptFileView file) {
        return (byte[]) getEntityManager()
                .createNativeQuery("select content from prompt_file where id = ?1", byte[].class)
                .setParameter(1, file.id())
                .getSingleResult();
    }

    void remove(PromptFileView file) {
        getEntityManager()
                .createNativeQuery("delete from prompt_file where id = ?1")
                .setParameter(1, file.id())
                .executeUpdate();
    }
}
