package org.weakmediator.game.json;

import java.nio.charset.StandardCharsets;
import org.weakmediator.game.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Parses JSON strictly, with errors that never repeat a value. Jackson's own messages quote the input, which is private
 * here, so none of them is passed on.
 */
public final class Json {
    /** The shared Jackson mapper. Its own errors may quote the input, so pass them through {@link #malformed}. */
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    /** The largest size of a number in input. Larger ones could overflow once multiplied and summed over a crowd. */
    public static final double LARGEST_NUMBER = 1e15;

    /** The usual limit on how deeply objects and arrays may nest. It is twice what any body needs. */
    public static final int DEFAULT_MAX_DEPTH = 16;

    private static final int LONGEST_QUOTED_KEY = 80;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private Json() {}

    /**
     * Parses one whole document, nested to at most {@link #DEFAULT_MAX_DEPTH}.
     *
     * @throws InvalidInputException as {@link #parse(byte[], int)} does
     */
    public static JsonNode parse(String text) {
        return parse(text.getBytes(StandardCharsets.UTF_8), DEFAULT_MAX_DEPTH);
    }

    /**
     * Parses one whole document in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
     *
     * @param maxDepth how many levels of objects and arrays are allowed
     * @throws InvalidInputException if it is empty, malformed or nested too deeply, repeats a key, or goes on after its
     *     value
     */
    public static JsonNode parse(byte[] bytes, int maxDepth) {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            if (parser.nextToken() == null) {
                throw InvalidInputException.malformed("The body is empty; send a JSON object.");
            }
            JsonNode tree = readTree(parser, "", maxDepth);
            if (parser.nextToken() != null) {
                throw InvalidInputException.malformed("The body goes on after its JSON value; send one object.");
            }
            return tree;
        } catch (JacksonException unreadable) {
            throw malformed(unreadable);
        }
    }

    /**
     * Reads the value that the parser is on, and leaves the parser on its last token. Jackson's own exceptions pass
     * through, for the caller to convert with {@link #malformed}.
     *
     * @param path names the value in errors
     * @param maxDepth how many levels of objects and arrays are allowed
     * @throws InvalidInputException if it is nested too deeply, or repeats a key
     */
    public static JsonNode readTree(JsonParser parser, String path, int maxDepth) {
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && maxDepth <= 0) {
            throw InvalidInputException.malformed("The JSON is nested too deeply at " + shorten(path) + ".");
        }
        return switch (token) {
            case START_OBJECT -> readObject(parser, path, maxDepth - 1);
            case START_ARRAY -> readArray(parser, path, maxDepth - 1);
            case VALUE_STRING -> NODES.stringNode(parser.getString());
            case VALUE_NUMBER_INT ->
                switch (parser.getNumberType()) {
                    case INT -> NODES.numberNode(parser.getIntValue());
                    case LONG -> NODES.numberNode(parser.getLongValue());
                    default -> NODES.numberNode(parser.getDoubleValue());
                };
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(token == JsonToken.VALUE_TRUE);
            default -> NODES.nullNode();
        };
    }

    /** The number that the parser is on, or NaN for any other token or a size above {@link #LARGEST_NUMBER}. */
    public static double numberOrNaN(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token != JsonToken.VALUE_NUMBER_FLOAT && token != JsonToken.VALUE_NUMBER_INT) {
            return Double.NaN;
        }
        double number = parser.getDoubleValue();
        return Math.abs(number) <= LARGEST_NUMBER ? number : Double.NaN;
    }

    /** Turns Jackson's exception into an error that says what went wrong and where, without quoting the input. */
    public static InvalidInputException malformed(JacksonException failure) {
        TokenStreamLocation at = failure.getLocation();
        String where =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return InvalidInputException.malformed("The JSON " + fault(failure) + where + ".");
    }

    /** The error for a key that one object gives twice, at that key's path. */
    public static InvalidInputException repeated(String path) {
        return InvalidInputException.invalid(path, "is repeated; give it once");
    }

    /** The error for a field that is not a number, or is larger in size than {@link #LARGEST_NUMBER}. */
    public static InvalidInputException notANumber(String path) {
        return InvalidInputException.invalid(path, "must be a number between -1e15 and 1e15");
    }

    /**
     * The path of an object's member, for errors: the parent's path if any, a dot, and the key. A key is cut short
     * after 80 characters.
     */
    public static String path(String parent, String key) {
        return parent.isEmpty() ? shorten(key) : parent + "." + shorten(key);
    }

    private static String fault(JacksonException failure) {
        if (failure instanceof UnexpectedEndOfInputException) {
            return "is cut short";
        }
        if (failure instanceof StreamConstraintsException) {
            return "is nested too deeply, or has a number, name or string that is too long";
        }
        String original = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof JacksonIOException || original.startsWith("Invalid UTF-8")) {
            return "is not UTF-8 text; save it as UTF-8 and send it again. Reading stopped";
        }
        return original.startsWith("Non-standard token")
                ? "has NaN or Infinity, which are not numbers,"
                : "is not well formed";
    }

    private static ObjectNode readObject(JsonParser parser, String path, int maxDepth) {
        ObjectNode object = NODES.objectNode();
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            String inner = parser.nextToken().isStructStart() ? path(path, key) : path;
            if (object.replace(key, readTree(parser, inner, maxDepth)) != null) {
                throw repeated(path(path, key));
            }
        }
        return object;
    }

    private static ArrayNode readArray(JsonParser parser, String path, int maxDepth) {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            String inner = parser.currentToken().isStructStart() ? path + "[" + array.size() + "]" : path;
            array.add(readTree(parser, inner, maxDepth));
        }
        return array;
    }

    private static String shorten(String text) {
        return text.length() <= LONGEST_QUOTED_KEY || text.codePointCount(0, text.length()) <= LONGEST_QUOTED_KEY
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED_KEY)) + "…";
    }
}
