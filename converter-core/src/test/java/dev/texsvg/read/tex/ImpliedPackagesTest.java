package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpliedPackagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\fcolorbox{red}{red}{x}     | \\usepackage{xcolor}
            \\reflectbox{x}              | \\usepackage{graphicx}
            \\begin{semilogyaxis}        | \\usepackage{pgfplots}
            \\begin{pspicture*}          | \\usepackage{pstricks}
            \\animategraphics{1}{a}{}{}  | \\usepackage{graphicx}\\usepackage{animate}
            $𝐀$                          | \\usepackage{unicode-math}
            $𝟿$                          | \\usepackage{unicode-math}
            $α 𝄞$ on an axis, in color   | ''
            """)
    void loadsWhatTheCodeUses(String code, String commands) {
        assertThat(ImpliedPackages.loadedFor(code, code)).isEqualTo(commands);
    }

    @Test
    void leavesAPackageToCodeThatLoadsIt() {
        String part = "\\color{red}\\tikz;";

        assertThat(ImpliedPackages.loadedFor(part, "\\usepackage[svgnames]{bm, xcolor}" + part))
                .isEqualTo("\\usepackage{tikz}");
    }
}
