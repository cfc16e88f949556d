package dev.texsvg.read.tex;

import java.util.Set;

/**
 * A figure of a {@link Batch}.
 *
 * @param position rises in the order in which figures were announced
 * @param content what stands inside its {@code document}
 * @param variables the commands that it uses and the {@link Vocabulary} lacks
 */
record BatchMember(int position, TexTask task, String content, Set<String> variables) {}
