package dev.busproof.orchestrator.exports;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

@Singleton
class ExportFiles {
    private final ObjectMapper json;

    ExportFiles(ObjectMapper json) {
        this.json = json;
    }

    Response download(Export export, ExportFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        switch (format) {
            case JUNIT -> JunitExport.write(export, out);
            case JSON -> json.writerWithDefaultPrettyPrinter().writeValue(out, export.source());
            case CSV -> CsvExport.write(export, out);
            case HTML -> HtmlExport.write(export, out);
        }
        String name = export.name() + (export.simulated() ? "-simulated" : "") + format.extension();
        return Response.ok(out.toByteArray(), format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }
}
