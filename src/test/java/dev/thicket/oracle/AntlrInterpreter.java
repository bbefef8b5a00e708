package dev.thicket.oracle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarRootAST;

/** ANTLR's tool and its interpreter, which takes predicates as true and skips actions. */
public final class AntlrInterpreter {
  /** Makes the first error of a lexer or a parser end the parse. */
  public static final BaseErrorListener FAIL =
      new BaseErrorListener() {
        @Override
        public void syntaxError(
            Recognizer<?, ?> recognizer,
            Object symbol,
            int line,
            int column,
            String message,
            RecognitionException cause) {
          throw new ParseCancellationException(line + ":" + column + ": " + message);
        }
      };

  private final Grammar lexerGrammar;
  private final Grammar parserGrammar;

  /**
   * Loads a combined grammar, or a parser grammar and then its lexer.
   *
   * @throws IllegalArgumentException if ANTLR reports an error
   */
  public AntlrInterpreter(List<Path> files) {
    List<String> errors = new ArrayList<>();
    Tool tool = new Tool();
    tool.grammarEncoding = "UTF-8";
    tool.libDirectory = files.get(0).toAbsolutePath().getParent().toString();
    tool.addListener(
        new ANTLRToolListener() {
          @Override
          public void info(String message) {}

          @Override
          public void warning(ANTLRMessage message) {}

          @Override
          public void error(ANTLRMessage message) {
            errors.add(tool.errMgr.getMessageTemplate(message).render());
          }
        });
    Grammar lexer = files.size() > 1 ? load(tool, files.get(1), null, errors) : null;
    parserGrammar = load(tool, files.get(0), (LexerGrammar) lexer, errors);
    lexerGrammar = lexer == null ? parserGrammar : lexer;
  }

  private static Grammar load(Tool tool, Path file, LexerGrammar lexer, List<String> errors) {
    GrammarRootAST root = tool.parseGrammar(file.toAbsolutePath().toString());
    Grammar grammar = errors.isEmpty() ? tool.createGrammar(root) : null;
    if (grammar != null) {
      grammar.fileName = file.toAbsolutePath().toString();
      if (lexer != null) {
        // Otherwise the tool looks for the file that it writes when it generates a lexer.
        root.getOptions().remove("tokenVocab");
        grammar.importVocab(lexer);
      }
      tool.process(grammar, false);
    }
    if (!errors.isEmpty()) {
      throw new IllegalArgumentException(errors.get(0));
    }
    return grammar;
  }

  /** The tree of a whole input, with each token written by a function of its text. */
  public Optional<String> tree(String start, String input, UnaryOperator<String> token) {
    Lexer lexer = lexerGrammar.createLexerInterpreter(CharStreams.fromString(input));
    lexer.removeErrorListeners();
    lexer.addErrorListener(FAIL);
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    ParserInterpreter parser = parserGrammar.createParserInterpreter(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    try {
      ParserRuleContext root = parser.parse(parserGrammar.getRule(start).index);
      if (tokens.LA(1) != Token.EOF) {
        return Optional.empty();
      }
      StringBuilder out = new StringBuilder();
      write(root, token, out);
      return Optional.of(out.toString());
    } catch (ParseCancellationException rejected) {
      return Optional.empty();
    }
  }

  private void write(ParseTree tree, UnaryOperator<String> token, StringBuilder out) {
    if (tree instanceof TerminalNode leaf) {
      if (leaf.getSymbol().getType() != Token.EOF) {
        out.append(' ').append(token.apply(leaf.getText()));
      }
      return;
    }
    out.append(out.isEmpty() ? "(" : " (");
    out.append(parserGrammar.getRule(((ParserRuleContext) tree).getRuleIndex()).name);
    for (int i = 0; i < tree.getChildCount(); i++) {
      write(tree.getChild(i), token, out);
    }
    out.append(')');
  }
}
