package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// Each parser here narrows one of goldmark's, which would otherwise take an engineer's words for markup.

var commentOpen, commentClose = []byte("<!--"), []byte("-->")

// commentBlockParser takes a comment that has its lines to itself, and no other HTML.
type commentBlockParser struct{ parser.BlockParser }

func (p commentBlockParser) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	if !bytes.HasPrefix(bytes.TrimSpace(line), commentOpen) {
		return nil, parser.NoChildren
	}
	_, after, closed := bytes.Cut(reader.Source()[segment.Start:], commentClose)
	restOfLine, _, _ := bytes.Cut(after, []byte("\n"))
	if !closed || len(bytes.TrimSpace(restOfLine)) > 0 {
		return nil, parser.NoChildren
	}
	return p.BlockParser.Open(parent, reader, pc)
}

// commentParser takes a comment within a paragraph, and no other HTML.
type commentParser struct{ parser.InlineParser }

func (p commentParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	if line, _ := block.PeekLine(); !bytes.HasPrefix(line, commentOpen) {
		return nil
	}
	return p.InlineParser.Parse(parent, block, pc)
}

// doubleTildeParser strikes through ~~this~~, and leaves "~5 h … 5~8 h" alone.
type doubleTildeParser struct{ parser.InlineParser }

func (p doubleTildeParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	if line, _ := block.PeekLine(); !bytes.HasPrefix(line, []byte("~~")) {
		return nil
	}
	return p.InlineParser.Parse(parent, block, pc)
}

// autoLinkParser links <https://…> and <name@example.org>, and leaves a tag such as <FIC:101> as text.
type autoLinkParser struct{ parser.InlineParser }

func (p autoLinkParser) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	line, _ := block.PeekLine()
	if scheme := schemeOf(string(line[1:min(len(line), 40)])); scheme != "" && !isSafe(scheme) {
		return nil
	}
	return p.InlineParser.Parse(parent, block, pc)
}
