package scaffold

import (
	"regexp"
	"testing"
	"testing/fstest"

	"millwright/internal/site"
)

// offeredLine finds the comments that hold YAML, and not prose.
var offeredLine = regexp.MustCompile(`(?m)^# (\s*(?:- \{|[a-z_]+:))`)

func TestEveryLineOfferedInACommentBuilds(t *testing.T) {
	taken := func(text []byte) *fstest.MapFile {
		return &fstest.MapFile{Data: offeredLine.ReplaceAll(text, []byte("$1"))}
	}
	files := fstest.MapFS{"millwright.yaml": taken(example("millwright.yaml")), "content/a.md": taken(studyText("a.md")), "logo.svg": {Data: []byte("<svg/>")}}
	result, err := site.New(files, site.Options{Drafts: true, Strict: true, Live: true}).Build(t.Context(), nil)
	if err != nil || len(result.Diagnostics) > 0 {
		t.Fatal(err, result)
	}
	for _, name := range []string{"maintenance.html", "assets/logo.svg"} {
		if _, err := result.Open(name); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestTitleOf(t *testing.T) {
	for name, want := range map[string]string{"mill/paper-machine.md": "Paper machine", "öl_PM2.md": "Öl PM2", "-.md": "New study"} {
		if got := titleOf(name); got != want {
			t.Errorf("%s gives %q, want %q", name, got, want)
		}
	}
}
