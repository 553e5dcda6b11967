package org.millrace.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.millrace.api.OptionSpec;
import org.millrace.api.OptionType;

class OptionValuesTest {
    private static final OptionSpec PERIOD = OptionSpec.builder("period", OptionType.INT, 10, "")
            .min(1)
            .max(1000)
            .unit("ms")
            .build();

    private static OptionSpec.Builder option(OptionType type, Object defaultValue) {
        return OptionSpec.builder("o", type, defaultValue, "");
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "5.0, 5", "'5 ', 5", "1e3, 1000", "+7, 7"})
    void aWholeNumberMayBeWrittenInAnyWay(String text, int value) throws BadValueException {
        assertThat(OptionValues.convert(PERIOD, text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "NaN", "", "1001", "0", "1.5", "1e999999999", "0x10"})
    void aRefusalNamesOptionValueAndRange(String text) {
        assertThatThrownBy(() -> OptionValues.convert(PERIOD, text))
                .hasMessageStartingWith("option period: '" + text + "' ")
                .hasMessageEndingWith("it takes 1 to 1000 ms");
    }

    @Test
    void oneOfSeveralChoicesMayHaveAComma() {
        OptionSpec spec = OptionSpec.builder("axes", OptionType.LIST, List.of("z"), "")
                .choices("x,y", "z")
                .build();
        assertThat(spec.multiple()).isTrue();
        assertThat(new OptionAttribute(spec).validate("x,y")).isEmpty();
        assertThat(new OptionAttribute(spec).validate("x")).contains("is not a choice");
    }

    @Test
    void aLongKeepsEveryDigit() throws BadValueException {
        OptionSpec wide = option(OptionType.LONG, 0L).max(Long.MAX_VALUE).build();

        assertThat(OptionValues.convert(wide, "9223372036854775806")).isEqualTo(Long.MAX_VALUE - 1);
        assertThatThrownBy(() -> OptionValues.convert(wide, "9223372036854775808"))
                .hasMessageContaining("out of range");
    }

    @ParameterizedTest
    @CsvSource({"10, 0, 100", "9, 0, 10", "-30, -100, 0", "0.01, 0, 0.1", "0, 0, 1", "2000, 0, 10000"})
    void aNumberWithoutARangeGetsOneFromItsMagnitude(double defaultValue, double min, double max) {
        OptionSpec spec = option(OptionType.DOUBLE, defaultValue).build();

        assertThat(List.of(spec.min().doubleValue() + 0.0, spec.max().doubleValue() + 0.0))
                .containsExactly(min, max);
    }

    @Test
    void aStringsRangeIsItsLengthInCharacters() throws BadValueException {
        OptionSpec spec = option(OptionType.STRING, "a").min(1).max(2).build();

        assertThat(OptionValues.convert(spec, "😀😀")).isEqualTo("😀😀");
        assertThatThrownBy(() -> OptionValues.convert(spec, "abc")).hasMessageContaining("1 to 2 characters");
    }

    @Test
    void aFileMustHaveOneOfItsExtensions() throws BadValueException {
        OptionSpec spec = option(OptionType.FILE_OPEN, "").extensions("csv").build();

        assertThat(OptionValues.convert(spec, "DATA.CSV")).isEqualTo("DATA.CSV");
        assertThatThrownBy(() -> OptionValues.convert(spec, "data.txt")).hasMessageContaining("ending in .csv");
    }

    @Test
    void aListTakesOnlyItsChoices() throws BadValueException {
        OptionSpec one = option(OptionType.LIST, 1).choices("red", "green").build();
        OptionSpec several =
                option(OptionType.LIST, List.of()).choices("red", "green").build();

        assertThat(one.defaultValue()).isEqualTo("green");
        assertThat(OptionValues.convert(several, new String[] {"GREEN", "red"})).isEqualTo(List.of("green", "red"));
        assertThatThrownBy(() -> OptionValues.convert(one, "blue")).hasMessageContaining("one of red, green");
    }

    @Test
    void aDeclarationWithABadDefaultOrAReservedNameIsAnError() {
        assertThatThrownBy(() -> Declarations.checkedDefault(
                        option(OptionType.INT, 5).max(4).build()))
                .hasMessageContaining("default");
        assertThatThrownBy(() -> Declarations.checkedDefault(
                        OptionSpec.builder("Running", OptionType.BOOL, true, "").build()))
                .hasMessageContaining("'Running'");
    }
}
