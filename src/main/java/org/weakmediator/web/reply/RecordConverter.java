package org.weakmediator.web.reply;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.weakmediator.game.json.Json;

/** Writes this project's records as JSON with a Content-Length. Spring's own converter would send them in chunks. */
final class RecordConverter implements HttpMessageConverter<Record> {
    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return type.isRecord() && type.getName().startsWith("org.weakmediator.");
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return List.of(MediaType.APPLICATION_JSON);
    }

    @Override
    public Record read(Class<? extends Record> type, HttpInputMessage in) {
        throw new UnsupportedOperationException("This converter only writes.");
    }

    @Override
    public void write(Record body, @Nullable MediaType mediaType, HttpOutputMessage out) throws IOException {
        byte[] json = Json.MAPPER.writeValueAsBytes(body);
        out.getHeaders().setContentType(MediaType.APPLICATION_JSON);
        out.getHeaders().setContentLength(json.length);
        out.getBody().write(json);
    }
}
