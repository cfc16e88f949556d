package dev.texsvg.read.tex;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.texsvg.Converter;
import dev.texsvg.options.Options;
import dev.texsvg.testing.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code undo.tex}, which reports through an error message. */
class GlobalUndoTest {
    @TempDir
    Path folder;

    @Test
    void setsBackEachFormOfGlobalAssignment() {
        assertShows("""
                {\\def\\named{local}\\xdef\\named{new}\\gdef\\one{}\\global\\let\\two\\par\\global\\chardef\\three=3
                \\escapechar=-1 \\expandafter\\global\\expandafter\\edef\\csname four\\endcsname{}
                \\global\\advance\\count5 1 \\global\\toks5={##}\\global\\skip5=1pt plus 1fil\\global\\setbox5\\hbox{}}
                \\undo
                \\errmessage{\\named,\\meaning\\one,\\meaning\\two,\\meaning\\three,\\meaning\\four,%
                \\the\\count5,\\the\\toks5,\\the\\skip5,\\ifvoid5 void\\fi,\\ends}
                """, "old,undefined,undefined,undefined,undefined,0,,0.0pt,void,false");
    }

    @Test
    void leavesTheAssignmentsAsTheyAre() {
        assertShows("""
                \\newif\\ifset
                {\\long\\gdef\\one{}\\protected\\xdef\\two{}\\global\\long\\protected\\def\\three{}\\global\\gdef\\four{}}
                \\ifnum0>1\\global\\settrue\\fi
                \\errmessage{\\meaning\\one,\\meaning\\two,\\meaning\\three,\\meaning\\four,\\meaning\\ifset}
                """, "\\long macro:->,\\protected macro:->,\\protected\\long macro:->,macro:->,\\iffalse");
    }

    @Test
    void endsTheRunAtACommandWhoseOuterMeaningIsUnknown() {
        assertShows("{\\def\\other{local}\\gdef\\other{new}}\\errmessage{ends: \\ends}", "ends: true");
    }

    @Test
    void endsTheRunAfterASlowFigureAndNoLongerSlowsIt() {
        assertShows(
                "\\loop\\ifnum\\pdfelapsedtime<20000 \\repeat \\long\\xdef\\one{}"
                        + "\\errmessage{\\meaning\\global,\\meaning\\one,\\ends}",
                "\\global,\\long macro:->,true");
    }

    private void assertShows(String code, String message) {
        Tools.require("pdflatex");
        Path file = Tools.write(
                folder.resolve("a.tex"),
                "\\documentclass{standalone}" + BatchKind.PICTURES.texCode() + """
                \\ExplSyntaxOn
                \\let\\undo\\__texsvg_undo_changes: \\def\\ends{\\bool_if:NTF\\g__texsvg_last_figure_bool{true}{false}}
                \\ExplSyntaxOff
                \\begin{document}\\def\\named{old}\\toks5={}\\skip5=0pt \\TexsvgBeginBatch{6E616D6564}\\undo
                """ + code + "\\end{document}");

        assertThatThrownBy(() -> Converter.create().convert(file, Options.defaults()))
                .hasMessageContaining(message);
    }
}
