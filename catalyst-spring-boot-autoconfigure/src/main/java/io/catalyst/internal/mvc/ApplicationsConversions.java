package io.catalyst.internal.mvc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.format.support.FormattingConversionService;

/** Only the converters and formatters that the application adds to Spring MVC's. */
public final class ApplicationsConversions extends FormattingConversionService {

    private static final GenericConverter.ConvertiblePair TEXT_TO_TEXT =
            new GenericConverter.ConvertiblePair(String.class, String.class);

    private final List<GenericConverter> ofText = new ArrayList<>();

    @Override
    public void addConverter(GenericConverter converter) {
        super.addConverter(converter);
        Set<GenericConverter.ConvertiblePair> pairs = converter.getConvertibleTypes();
        if (pairs != null && pairs.contains(TEXT_TO_TEXT)) {
            ofText.add(converter);
        }
    }

    /**
     * Returns those from one string to another. A service asks just one of them, so the one that prints is hidden by
     * the one that parses.
     */
    public List<GenericConverter> ofText() {
        return ofText;
    }
}
