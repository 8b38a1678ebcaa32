package io.catalyst.tt.internal.spring;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The {@code catalyst.tt.*} properties. A key that is not one of them stops start-up. */
@ConfigurationProperties(prefix = "catalyst.tt", ignoreUnknownFields = false)
class TemplateProperties {
    static final String DEFAULT_PATH = "classpath:templates/";
    static final String DEFAULT_EXTENSION = ".tt";

    /** Folders of the templates, as Spring locations. The first that has a name wins. */
    private List<String> includePath = List.of(DEFAULT_PATH);

    /** Ending that the name of a page may leave out. */
    private String extension = DEFAULT_EXTENSION;

    /** Charset of the files. A byte order mark overrides it. */
    private Charset encoding = StandardCharsets.UTF_8;

    /** Templates around every page, the outermost first. */
    private List<String> wrapper = List.of();

    /** Templates that run before every page. */
    private List<String> preProcess = List.of();

    /** Templates that run after every page. */
    private List<String> postProcess = List.of();

    /**
     * What a tag does to the white space before it: 0 keeps it, 1 removes one line break, 2 leaves one space, 3 removes
     * all.
     */
    private int preChomp;

    /** What a tag does to the white space after it, from 0 to 3 as for pre-chomp. */
    private int postChomp;

    /** Whether to remove the white space around the output of each file and block. */
    private boolean trim;

    /** Perl regex for the start of a directive, in place of the tag style's. */
    private @Nullable String startTag;

    /** Perl regex for the end of a directive, in place of the tag style's. */
    private @Nullable String endTag;

    /** Named pair of tags: template, template1, outline, metatext, star, php, asp, mason or html. */
    private String tagStyle = "template";

    /** Whether $name in plain text is a variable. */
    private boolean interpolate;

    /** Whether keywords may be in lower case. */
    private boolean anycase;

    /** Whether reading an undefined variable is an error. */
    private boolean strict;

    /** Whether a file may include itself. */
    private boolean recursion;

    /** Whether to escape a variable's text for HTML. Without that the output is Perl's. */
    private boolean escape = true;

    /** Whether to read each file only once. Turn it off to see changes without a restart. */
    private boolean cache = true;

    public List<String> getIncludePath() {
        return includePath;
    }

    public void setIncludePath(List<String> includePath) {
        this.includePath = includePath;
    }

    public String getExtension() {
        return extension;
    }

    public void setExtension(String extension) {
        this.extension = extension;
    }

    public Charset getEncoding() {
        return encoding;
    }

    public void setEncoding(Charset encoding) {
        this.encoding = encoding;
    }

    public List<String> getWrapper() {
        return wrapper;
    }

    public void setWrapper(List<String> wrapper) {
        this.wrapper = wrapper;
    }

    public List<String> getPreProcess() {
        return preProcess;
    }

    public void setPreProcess(List<String> preProcess) {
        this.preProcess = preProcess;
    }

    public List<String> getPostProcess() {
        return postProcess;
    }

    public void setPostProcess(List<String> postProcess) {
        this.postProcess = postProcess;
    }

    public int getPreChomp() {
        return preChomp;
    }

    public void setPreChomp(int preChomp) {
        this.preChomp = preChomp;
    }

    public int getPostChomp() {
        return postChomp;
    }

    public void setPostChomp(int postChomp) {
        this.postChomp = postChomp;
    }

    public boolean isTrim() {
        return trim;
    }

    public void setTrim(boolean trim) {
        this.trim = trim;
    }

    public @Nullable String getStartTag() {
        return startTag;
    }

    public void setStartTag(@Nullable String startTag) {
        this.startTag = startTag;
    }

    public @Nullable String getEndTag() {
        return endTag;
    }

    public void setEndTag(@Nullable String endTag) {
        this.endTag = endTag;
    }

    public String getTagStyle() {
        return tagStyle;
    }

    public void setTagStyle(String tagStyle) {
        this.tagStyle = tagStyle;
    }

    public boolean isInterpolate() {
        return interpolate;
    }

    public void setInterpolate(boolean interpolate) {
        this.interpolate = interpolate;
    }

    public boolean isAnycase() {
        return anycase;
    }

    public void setAnycase(boolean anycase) {
        this.anycase = anycase;
    }

    public boolean isStrict() {
        return strict;
    }

    public void setStrict(boolean strict) {
        this.strict = strict;
    }

    public boolean isRecursion() {
        return recursion;
    }

    public void setRecursion(boolean recursion) {
        this.recursion = recursion;
    }

    public boolean isEscape() {
        return escape;
    }

    public void setEscape(boolean escape) {
        this.escape = escape;
    }

    public boolean isCache() {
        return cache;
    }

    public void setCache(boolean cache) {
        this.cache = cache;
    }
}
