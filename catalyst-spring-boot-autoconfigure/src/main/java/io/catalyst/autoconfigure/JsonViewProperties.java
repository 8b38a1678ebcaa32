package io.catalyst.autoconfigure;

import org.jspecify.annotations.Nullable;

/** The options of one JSON view. What is not set stays as the view has it. */
public class JsonViewProperties {

    /**
     * What to send: one key's value, an object of a list of keys, or an object of the keys that match a /regex/.
     * Defaults to the whole stash.
     */
    private @Nullable Object exposeStash;

    /** Whether a request may ask for JSONP. */
    private @Nullable Boolean allowCallback;

    /** Parameter that names the JSONP callback. */
    private @Nullable String callbackParam;

    /** Whether to leave out the X-JSON header that Prototype.js gets. */
    private @Nullable Boolean noXJsonHeader;

    /** Whether Safari gets a UTF-8 byte order mark. */
    private @Nullable Boolean useForceBom;

    /** Charset of the document, or JavaScript-UCS for ASCII with escapes. */
    private @Nullable String encoding;

    /** Name of the JsonMapper bean to use. Defaults to the primary one. */
    private @Nullable String jsonDriver;

    private final EncoderArgs jsonEncoderArgs = new EncoderArgs();

    public @Nullable Object getExposeStash() {
        return exposeStash;
    }

    public void setExposeStash(@Nullable Object exposeStash) {
        this.exposeStash = exposeStash;
    }

    public @Nullable Boolean getAllowCallback() {
        return allowCallback;
    }

    public void setAllowCallback(@Nullable Boolean allowCallback) {
        this.allowCallback = allowCallback;
    }

    public @Nullable String getCallbackParam() {
        return callbackParam;
    }

    public void setCallbackParam(@Nullable String callbackParam) {
        this.callbackParam = callbackParam;
    }

    public @Nullable Boolean getNoXJsonHeader() {
        return noXJsonHeader;
    }

    public void setNoXJsonHeader(@Nullable Boolean noXJsonHeader) {
        this.noXJsonHeader = noXJsonHeader;
    }

    public @Nullable Boolean getUseForceBom() {
        return useForceBom;
    }

    public void setUseForceBom(@Nullable Boolean useForceBom) {
        this.useForceBom = useForceBom;
    }

    public @Nullable String getEncoding() {
        return encoding;
    }

    public void setEncoding(@Nullable String encoding) {
        this.encoding = encoding;
    }

    public @Nullable String getJsonDriver() {
        return jsonDriver;
    }

    public void setJsonDriver(@Nullable String jsonDriver) {
        this.jsonDriver = jsonDriver;
    }

    public EncoderArgs getJsonEncoderArgs() {
        return jsonEncoderArgs;
    }

    /** The options of the encoder. */
    public static class EncoderArgs {

        /** Whether to indent the document. */
        private @Nullable Boolean pretty;

        /** Whether to escape every character above ASCII. */
        private @Nullable Boolean ascii;

        /** Whether to sort keys. */
        private @Nullable Boolean canonical;

        /** Accepted from a Perl configuration, and without effect: the encoding decides the bytes. */
        private @Nullable Boolean utf8;

        /** Accepted from a Perl configuration, and without effect: any value can be the document. */
        private @Nullable Boolean allowNonref;

        public @Nullable Boolean getUtf8() {
            return utf8;
        }

        public void setUtf8(@Nullable Boolean utf8) {
            this.utf8 = utf8;
        }

        public @Nullable Boolean getAllowNonref() {
            return allowNonref;
        }

        public void setAllowNonref(@Nullable Boolean allowNonref) {
            this.allowNonref = allowNonref;
        }

        public @Nullable Boolean getPretty() {
            return pretty;
        }

        public void setPretty(@Nullable Boolean pretty) {
            this.pretty = pretty;
        }

        public @Nullable Boolean getAscii() {
            return ascii;
        }

        public void setAscii(@Nullable Boolean ascii) {
            this.ascii = ascii;
        }

        public @Nullable Boolean getCanonical() {
            return canonical;
        }

        public void setCanonical(@Nullable Boolean canonical) {
            this.canonical = canonical;
        }
    }
}
