package render

import (
	"cmp"
	"maps"
	"path"
	"strings"

	"millwright/internal/study"
	"millwright/render/internal/address"
)

// folder is a folder of the content that holds pages, itself or further down.
type folder struct {
	// path is "." for the top.
	path string
	// index is the summary of the source that has the folder's page for its own, if one has.
	index   *Summary
	pages   []*Summary
	folders []*folder
	// removed is set at the top, for the studies that only an earlier version of the site has.
	removed []Removed
}

// folderText is a plain index.md, kept until its folder's page is made.
type folderText struct {
	text part
	ids  names
	// front holds the front matter alone.
	front *study.Page
}

func (s *sheet) keepFolderText(page *study.Page, text func() part) {
	front := &study.Page{Description: page.Description, Date: page.Date, Draft: page.Draft, Meta: page.Meta}
	s.summary.folderText = &folderText{text: text(), ids: s.ids, front: front}
}

// foldersOf sorts summaries, which are in order, into a tree, and gives its top.
func foldersOf(summaries []*Summary) *folder {
	top := &folder{path: "."}
	byPath := map[string]*folder{".": top}
	var find func(string) *folder
	find = func(name string) *folder {
		if byPath[name] == nil {
			byPath[name] = &folder{path: name}
			parent := find(path.Dir(name))
			parent.folders = append(parent.folders, byPath[name])
		}
		return byPath[name]
	}
	for _, summary := range summaries {
		if summary.folderText != nil {
			find(path.Dir(summary.path))
		} else {
			parent := find(path.Dir(path.Dir(summary.path)))
			parent.pages = append(parent.pages, summary)
		}
	}
	for _, summary := range summaries {
		if f := byPath[path.Dir(summary.path)]; f != nil {
			f.index = summary
		}
	}
	return top
}

// hasPage reports whether the folder's page is its own, and not that of a source such as mill.md beside mill/.
func (f *folder) hasPage() bool { return f.index == nil || f.index.folderText != nil }

func (f *folder) page() string { return path.Join(f.path, address.Index) }

func (f *folder) title() string {
	if f.index != nil {
		return f.index.title
	}
	return folderTitle(f.path)
}

// allPages lists the pages in the folder and in those within it.
func (f *folder) allPages() []*Summary {
	pages := f.pages[:len(f.pages):len(f.pages)]
	for _, inner := range f.folders {
		pages = append(pages, inner.allPages()...)
	}
	return pages
}

// sheet starts one of the folder's pages, with its text on the first.
func (f *folder) sheet(outputPath string) (s *sheet, front *study.Page) {
	s = newSheet(outputPath)
	s.filePrefix, s.summary.title = address.Stem(outputPath)+"-", f.title()
	if f.index == nil || f.index.folderText == nil || outputPath != f.page() {
		return s, &study.Page{}
	}
	kept := f.index.folderText
	s.ids = maps.Clone(kept.ids)
	s.raw(string(kept.text.html))
	s.contents = append(s.contents, kept.text.contents...)
	return s, kept.front
}

// comparePaths orders paths as a person would: whatever the letter case, and line-2 before line-10.
func comparePaths(a, b string) int {
	x, y := strings.ToLower(a), strings.ToLower(b)
	for x != "" && y != "" {
		m, n := leadingDigits(x), leadingDigits(y)
		order := 0
		if m > 0 && n > 0 {
			p, q := strings.TrimLeft(x[:m], "0"), strings.TrimLeft(y[:n], "0")
			order = cmp.Or(cmp.Compare(len(p), len(q)), cmp.Compare(p, q))
		} else {
			m, n, order = 1, 1, cmp.Compare(weight(x[0]), weight(y[0]))
		}
		if order != 0 {
			return order
		}
		x, y = x[m:], y[n:]
	}
	return cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(a, b))
}

func leadingDigits(text string) int { return len(text) - len(strings.TrimLeft(text, "0123456789")) }

// weight puts the end of a name first, so that pump comes before pump-house.
func weight(c byte) byte {
	if c == '/' {
		return 0
	}
	return c
}
