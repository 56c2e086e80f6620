package render

import (
	"bytes"
	"cmp"
	"html/template"
	"path"
	"slices"
	"strings"

	"millwright/internal/study"
	"millwright/render/internal/address"
	"millwright/render/internal/markdown"
)

// The kinds of page.
const (
	studyKind  = "study"
	plainKind  = "page"
	frontKind  = "front"
	folderKind = "folder"
)

// view is the data that every template gets. Sites' own templates depend on it, so a field is never
// renamed or removed. docs/templates.md describes each.
type view struct {
	Site               siteView
	Kind               string
	Title, Description string
	Date               string
	Draft              bool
	Meta               []study.Label
	URL, Root          string
	Breadcrumbs, Menu  []navLink
	Head               template.HTML
	Contents, Content  template.HTML
}

type siteView struct {
	Title, Logo, BaseURL string
}

type navLink struct {
	Title, URL string
}

// viewOf gives the view of a sheet that has been written.
func (r *Renderer) viewOf(s *sheet, kind string, page *study.Page) view {
	v := view{
		Site: siteView{Title: r.options.Title, BaseURL: r.options.BaseURL},
		Kind: kind, Title: cmp.Or(s.summary.title, r.options.Title), Description: page.Description,
		Draft: page.Draft, Meta: page.Meta, Root: address.Root(s.path),
		Breadcrumbs: s.breadcrumbs(r.options.FolderTitles), Menu: s.menuLinks(menuOf([]*Summary{s.summary})),
		Head: r.head(s), Contents: contentsOf(s.contents), Content: template.HTML(s.out.String()),
	}
	if !page.Date.IsZero() {
		v.Date = page.Date.Format("2 January 2006")
	}
	if r.options.Logo != "" {
		v.Site.Logo = s.href(r.options.Logo, "")
	}
	if r.options.BaseURL != "" {
		v.URL = strings.TrimSuffix(r.options.BaseURL, "/") + "/" + address.Escape(s.path)
	}
	return v
}

// finish puts a view into the layout. A fault in a template is added to the sheet's problems.
func (r *Renderer) finish(s *sheet, v view) File {
	const frameSize = 4 << 10
	out := bytes.NewBuffer(make([]byte, 0, len(v.Content)+len(v.Contents)+frameSize))
	s.problems = append(s.problems, r.layout.execute(out, v)...)
	return File{Path: s.path, Data: out.Bytes()}
}

// head gives the elements that load the assets. The site's script is not deferred, so that it can set the theme first.
func (r *Renderer) head(s *sheet) template.HTML {
	root := address.Root(s.path)
	head := `<link rel="icon" href="` + escape(s.href(cmp.Or(r.options.Logo, iconPath), "")) + `">` + "\n" +
		`<link rel="stylesheet" href="` + root + stylePath + `">` + "\n"
	if s.hasCharts && r.interactive {
		head += `<script defer src="` + root + echartsPath + `"></script>` + "\n"
	}
	return template.HTML(head + `<script src="` + root + scriptPath + `" data-root="` + root + `"></script>`)
}

// breadcrumbs lists the folders above the page, from the front page down.
func (s *sheet) breadcrumbs(titles folderTitles) []navLink {
	var links []navLink
	add := func(folder string) {
		links = append(links, navLink{pick(folder == ".", "All studies", titles.of(folder)), s.href(path.Join(folder, address.Index), "")})
	}
	folder := s.folder()
	if path.Base(s.path) != address.Index {
		add(folder)
	}
	for folder != "." {
		folder = path.Dir(folder)
		add(folder)
	}
	slices.Reverse(links)
	return links
}

// folderTitles is [Options.FolderTitles].
type folderTitles map[string]string

func (t folderTitles) of(folder string) string {
	if title := t[folder]; title != "" && !isUntitled(title) {
		return title
	}
	return folderTitle(folder)
}

// trail names a folder with those above it: "North site / Paper mill".
func (t folderTitles) trail(folder string) string {
	if above := path.Dir(folder); above != "." {
		return t.trail(above) + " / " + t.of(folder)
	}
	return t.of(folder)
}

// isUntitled reports whether a title was made from the name index.md, and so says nothing.
func isUntitled(title string) bool { return strings.EqualFold(strings.Trim(title, "_ "), "index") }

// folderTitle makes a title of a folder's name: "paper-mill" is "Paper mill". The top folder has none.
func folderTitle(folder string) string {
	if folder == "." {
		return ""
	}
	return capitalised(strings.NewReplacer("-", " ", "_", " ").Replace(path.Base(folder)))
}

// menuOf lists the site-wide pages that draw on any of these.
func menuOf(summaries []*Summary) []sitePage {
	return slices.DeleteFunc(sitePages(), func(page sitePage) bool { return !slices.ContainsFunc(summaries, page.draws) })
}

func (s *sheet) menuLinks(menu []sitePage) []navLink {
	var links []navLink
	for _, page := range menu {
		links = append(links, navLink{page.title, s.href(page.path, "")})
	}
	return links
}

// contentsOf gives the table of contents, to two levels, if the page is long enough to need one.
func contentsOf(headings []markdown.Heading) template.HTML {
	const fewest = 2
	type entry struct{ link, parts template.HTML }
	var entries []entry
	for _, heading := range headings {
		to := link(address.Fragment(heading.ID), heading.Text)
		switch {
		case heading.Level == 2:
			entries = append(entries, entry{link: to})
		case heading.Level == 3 && len(entries) > 0:
			entries[len(entries)-1].parts += "<li>" + to + "</li>"
		}
	}
	if len(entries) < fewest {
		return ""
	}
	var out strings.Builder
	out.WriteString(`<nav class="contents" aria-label="Contents"><p>Contents</p><ol>` + "\n")
	for _, e := range entries {
		if e.parts != "" {
			e.parts = "<ol>" + e.parts + "</ol>"
		}
		out.WriteString(string("<li>" + e.link + e.parts + "</li>\n"))
	}
	out.WriteString("</ol></nav>")
	return template.HTML(out.String())
}
