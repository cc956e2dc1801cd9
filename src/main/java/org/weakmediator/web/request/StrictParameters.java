package org.weakmediator.web.request;

import java.beans.PropertyEditorSupport;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.PropertyEditorRegistry;

/**
 * Reads query parameters as the API documents them. Spring's own editors would take {@code 0x10} for a number, and
 * {@code off} for false, which would make a real upload of a mistyped dry run.
 */
final class StrictParameters implements PropertyEditorRegistrar {
    private static final Pattern ANY = Pattern.compile(".*", Pattern.DOTALL);
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}(\\.\\d{1,20})?");
    private static final Pattern FLAG = Pattern.compile("true|false|", Pattern.CASE_INSENSITIVE);

    @Override
    public void registerCustomEditors(PropertyEditorRegistry registry) {
        registry.registerCustomEditor(String.class, new Editor(ANY, text -> text));
        registry.registerCustomEditor(Integer.class, new Editor(WHOLE, Integer::valueOf));
        registry.registerCustomEditor(Double.class, new Editor(DECIMAL, Double::valueOf));
        // A flag with no value, as in ?dryRun, is true.
        registry.registerCustomEditor(Boolean.class, new Editor(FLAG, text -> !text.equalsIgnoreCase("false")));
    }

    private static final class Editor extends PropertyEditorSupport {
        private final Pattern form;
        private final Function<String, Object> parse;

        Editor(Pattern form, Function<String, Object> parse) {
            this.form = form;
            this.parse = parse;
        }

        @Override
        public void setAsText(String text) {
            if (!form.matcher(text).matches()) {
                throw new IllegalArgumentException("The parameter is malformed.");
            }
            super.setValue(parse.apply(text));
        }

        /** A parameter that is given several times arrives here as an array. The first counts. */
        @Override
        public void setValue(@Nullable Object value) {
            if (value instanceof String[] repeated) {
                setAsText(repeated[0]);
            } else {
                super.setValue(value);
            }
        }
    }
}
