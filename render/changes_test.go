package render

import (
	"strings"
	"testing"

	"millwright/internal/compare"
)

const comparedStudy = `---
title: Line <1>
subsystems: [{name: <P-101>, mtbf: 90, mttr: 10}, {name: Fan, mtbf: 180, mttr: 5}]
maintenance: {tasks: [{every: weekly, task: =Grease}]}
---
Some text.`

// The availability is 1/(1 + Σ MTTR/MTBF): 36/41 before, and 9/11 once the fan's repair takes 20 h.
func TestChangesOnTheStudysPageAndTheFrontPage(t *testing.T) {
	previous, err := compare.Read([]byte(fileIn(t, pageOf(t, sourceOf(t, "s.md", comparedStudy)).Files, "results.json")))
	if err != nil {
		t.Fatal(err)
	}
	renderer := rendererWith(t, Options{Compared: true})
	var summaries []*Summary
	render := func(name string, previous *compare.Results, edits ...string) string {
		source := sourceOf(t, name, strings.NewReplacer(edits...).Replace(comparedStudy))
		source.Previous = previous
		page, problems := renderer.Page(source)
		if len(problems) > 0 {
			t.Fatal(problems)
		}
		summaries = append(summaries, page.Summary)
		markup := fileIn(t, page.Files, "index.html")
		wantNone(t, markup, "<P-101>")
		return wordsOf(markup)
	}
	wantAll(t, render("changed.md", previous, "mttr: 5", "mttr: 20", "weekly", "monthly"),
		"has fallen from 87.80% to 81.82%", "Fan Repair 0.2 0.05 −75%", "Changes to the ranking", "Weekly Monthly")
	wantAll(t, render("same.md", previous), "Nothing has changed")
	wantAll(t, render("edited.md", previous, "Some", "Other"), "has been edited")
	wantAll(t, render("new.md", nil), "This study is new")

	files, problems := renderer.Site(summaries, Removed{Path: "old/results.json", Title: "Gone <2>"})
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	wantAll(t, wordsOf(fileIn(t, files, "index.html")), "1 study is changed, 1 study is new and 1 study is removed", "From 87.80% to 81.82%", "Gone <2>")
}

func TestNoChangesWithoutAComparison(t *testing.T) {
	wantNone(t, fileIn(t, pageOf(t, sourceOf(t, "s.md", comparedStudy)).Files, "index.html"), `id="changes"`)
}
