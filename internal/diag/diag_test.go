package diag

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestErrorShowsPositionLineAndCaret(t *testing.T) {
	at := Position{File: "a.md", Line: 4, Column: 5, Source: "λ:\t\x1b-1"}
	want := "a.md:4:5: the rate is negative\n    λ:  -1\n        ^"
	if got := at.Errorf("the rate is %s", "negative").Error(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestLongLineIsCutAroundTheColumn(t *testing.T) {
	source := strings.Repeat("a", 500) + "X" + strings.Repeat("b", 500)
	lines := strings.Split(Position{File: "a.md", Line: 1, Column: 501, Source: source}.Errorf("bad").Error(), "\n")
	shown := []rune(lines[1])
	if caret := strings.Index(lines[2], "^"); shown[caret] != 'X' || len(shown) > 200 {
		t.Errorf("the caret is not under the X of a short line:\n%s\n%s", lines[1], lines[2])
	}
}

func TestSortedDropsRepeats(t *testing.T) {
	first, second := Position{File: "a.md", Line: 2}.Warnf("w"), Position{File: "a.md", Line: 10}.Errorf("e")
	got := List{second, first, second}.Sorted()
	if len(got) != 2 || got[0] != first || !got.HasErrors() || got[:1].HasErrors() {
		t.Errorf("got %v", got)
	}
}

func TestFromKeepsOrGivesAPosition(t *testing.T) {
	fallback, placed := Position{File: "b.md", Line: 1}, Position{File: "a.md", Line: 3}.Errorf("e")
	if got := From(fmt.Errorf("wrapped: %w", placed), fallback); got[0] != placed {
		t.Errorf("a positioned error became %v", got)
	}
	if got := From(errors.New("plain"), fallback); got[0] != fallback.Errorf("plain") {
		t.Errorf("a plain error became %v", got)
	}
}
