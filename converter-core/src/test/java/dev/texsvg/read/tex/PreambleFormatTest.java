package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.texsvg.Conversion;
import dev.texsvg.Converter;
import dev.texsvg.options.Options;
import dev.texsvg.testing.Svg;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreambleFormatTest extends TypesettingFixture {

    @Test
    void aSharedPreambleChangesNeitherTheOutputNorTheFilesRead() {
        String source = standalone(
                "\\usepackage{tikz}\\special{early}\\pdfsetrandomseed 7",
                "\\tikz\\draw (0,0) -- (rnd,rnd) node {\\the\\inputlineno, \\pdfuniformdeviate 9999};");
        String scratch = "--tmpdir=" + folder.resolve("Tom's files");
        Output alone = throughDvi(source, scratch);
        assertThat(formatUses()).isZero();

        Output shared = throughDvi(source, scratch);

        assertThat(formatUses()).isOne();
        assertThat(shared).isEqualTo(alone);
        assertThat(shared.text()).contains("early");
    }

    @Test
    void figuresShareAPreambleWhateverTheirComments() {
        throughDvi("% texsvg: --title=A\n" + standalone("", "a"));
        throughDvi(standalone("% another figure\n", "b"));

        assertThat(formatUses()).isOne();
    }

    @Test
    void fragmentsShareAPreambleWhateverTheirCommentsAndEmptyLines() {
        throughDvi("% texsvg: --title=A\n\n$a$");
        throughDvi("$b$");

        assertThat(formatUses()).isOne();
    }

    @Test
    void noticesAChangeInAnIncludedFile() {
        String source = standalone("\\input{_style}", "\\special{word=\\word}x");
        Tools.write(folder.resolve("_style.tex"), "\\def\\word{old}");
        throughDvi(source);
        throughDvi(source);
        Tools.write(folder.resolve("_style.tex"), "\\def\\word{new}");

        assertThat(throughDvi(source).text()).contains("word=new");
    }

    @Test
    void fallsBackForWhatAFormatCannotHold() {
        String source =
                standalone("\\begin{filecontents*}{made.tex}\n\\special{made}\n\\end{filecontents*}", "x\\input{made}");
        for (int i = 0; i < 3; i++) {
            assertThat(throughDvi(source).text()).contains("made");
        }
        assertThat(formatUses()).isZero();
    }

    @Test
    void aPdfFromAFormatHasTheObjectsOfItsPreamble() {
        Path source = Tools.write(
                folder.resolve("a.tex"),
                standalone(
                        "\\usepackage{tikz}\\usetikzlibrary{patterns,fadings}",
                        "\\tikz{\\shade[ball color=red] circle (1); \\fill[opacity=.5, pattern=dots] (1,0) circle (1);"
                                + "\\fill[path fading=east] (0,1) rectangle (2,2) node {x};}"));
        Converter converter = Converter.create();

        Conversion alone = converter.convert(source, Options.defaults());
        Conversion shared = converter.convert(source, Options.defaults());

        diagnostics.addAll(shared.diagnostics());
        assertThat(formatUses()).isOne();
        assertThat(Svg.of(shared.figures().get(0)).text())
                .isEqualTo(Svg.of(alone.figures().get(0)).text())
                .contains("<radialGradient", "<mask");
        assertThat(shared.filesRead()).isEqualTo(alone.filesRead());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\pdfmapline{=cmr10 CMTT10 <cmtt10.pfb}", "\\edef\\stack{\\pdfcolorstackinit{0 g}}"})
    void readsAPreambleAnewIfAFormatWouldForgetItsEffectOnThePdf(String preamble) {
        typeset(standalone(preamble, "a"));
        typeset(standalone(preamble, "b"));

        assertThat(formatUses()).isZero();
    }

    @Test
    void aFormatRemembersThatItsPreambleNeedsDvi() {
        Tools.write(folder.resolve("_box.tex"), "\\newsavebox\\dotbox\\sbox\\dotbox{\\special{dvisvgm:raw <g/>}}");
        String source = standalone("\\input{_box}", "x\\usebox\\dotbox");

        for (int i = 0; i < 3; i++) {
            assertThat(typeset(source).suffix()).isEqualTo("dvi");
        }
        assertThat(formatUses()).isEqualTo(2);
    }
}
