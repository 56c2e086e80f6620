// Package render turns reports and plain pages into the files of a site, in memory.
// It never solves, and never touches the disk.
//
// A [Renderer] makes each page on its own, and then the site-wide pages from the pages' small summaries,
// so that a large site need not hold every report, and a preview can redo one page.
// Every path is slash-separated, and every link in the output is relative.
package render

import (
	"cmp"
	"io/fs"
	"maps"
	"slices"

	"millwright/internal/compare"
	"millwright/internal/diag"
	"millwright/internal/report"
	"millwright/internal/study"
	"millwright/render/internal/address"
)

// Options are the settings of a whole site. The zero value is ready to use.
type Options struct {
	// Title names the site; the default is "Reliability reports".
	Title string
	// Logo is the path of an image within the output. The caller puts it there.
	Logo string
	// BaseURL is where the site is published. It gives pages a canonical address; links stay relative.
	BaseURL string
	// Templates is the site's own templates folder, or nil. A file in it overrides the built-in one of that name.
	Templates fs.FS
	// TemplatesDir is what messages call that folder; the default is "templates".
	TemplatesDir string
	// FolderTitles holds the titles of folders, by their paths within the content folder, for the pages below them.
	// A folder that it lacks is called by its name.
	FolderTitles map[string]string
	// Compared says that the site is compared with an earlier version, so that a study with no [Source.Previous] is new.
	Compared bool
}

// Renderer makes the pages of one site. It is safe for concurrent use.
type Renderer struct {
	options Options
	layout  *layout
	assets  []File
	// interactive says that the assets hold ECharts.
	interactive bool
}

// New reads and checks the templates. The renderer is nil if the list has errors.
func New(options Options) (*Renderer, diag.List) {
	options.Title = cmp.Or(options.Title, "Reliability reports")
	files, problems := readTemplates(options.Templates, cmp.Or(options.TemplatesDir, "templates"))
	r := &Renderer{options: options}
	problems = append(problems, r.makeAssets(files)...)
	layout, more := newLayout(files)
	if problems = append(problems, more...); problems.HasErrors() {
		return nil, problems
	}
	r.layout = layout
	return r, problems
}

// Source is one Markdown file of the site.
type Source struct {
	// Path is the file's path within the content folder, such as "mill/washing.md".
	Path string
	Page *study.Page
	// Report is nil for a plain page. A study's is built with the page's extras.
	Report *report.Report
	// Previous is the study's results in the earlier version of the site, if it had any.
	Previous *compare.Results
}

// File is a file of the site. Its path is within the output, such as "mill/washing/index.html".
type File struct {
	Path string
	Data []byte
}

// Page is what one source becomes.
type Page struct {
	// Files holds the HTML and its downloads. It is empty for a plain index.md,
	// whose text goes into its folder's page, which [Renderer.Site] makes.
	Files []File
	// Links lists the author's links and images that lead to somewhere in the site.
	Links []Link
	// Anchors lists the ids in the page at [OutputPath].
	Anchors []string
	Summary *Summary
}

// Link is a link or an image in the author's text.
type Link struct {
	diag.Position
	// Written is the destination as the author wrote it.
	Written string
	// Path is the file that it leads to within the output, and Fragment the id there, or empty. Neither is escaped.
	// An attachment is expected at the path that it has within the content folder.
	Path, Fragment string
	Image          bool
}

// Summary is the little that the site-wide pages need to know of a page.
type Summary struct {
	// path is that of the page within the output.
	path, title, description string
	draft                    bool
	// standing is nil unless the page is a study of a plant.
	standing *standing
	isStudy  bool
	// plan is nil unless the study has maintenance tasks.
	plan *sitePlan
	// change is nil unless the site is compared with an earlier version.
	change *change
	// folderText is set for a plain index.md, which has no page of its own.
	folderText   *folderText
	searchRecord []byte
}

// Page renders one source. The page is nil if the list has errors.
func (r *Renderer) Page(source Source) (*Page, diag.List) {
	s := sheetFor(source)
	if source.Report != nil && s.path == address.Index {
		return nil, diag.List{s.position.Errorf("this file is the front page's text, and cannot be a study; give the study a file of its own")}
	}
	page := &Page{Summary: s.summary}
	text := func() (text part) {
		text, page.Links = s.authorsText(source)
		return text
	}
	switch {
	case source.Report != nil:
		if r.options.Compared {
			s.compareWith(source.Previous)
		}
		s.writeStudy(text)
		s.files = append(s.files, r.finish(s, r.viewOf(s, studyKind, source.Page)))
	case address.IsIndex(source.Path):
		s.keepFolderText(source.Page, text)
	default:
		s.join([]part{text()})
		s.files = append(s.files, r.finish(s, r.viewOf(s, plainKind, source.Page)))
	}
	s.summary.searchRecord = s.searchRecord(s.summary.title)
	if s.problems.HasErrors() {
		return nil, s.problems
	}
	page.Files, page.Anchors = s.files, slices.Sorted(maps.Keys(s.ids))
	return page, s.problems
}

func sheetFor(source Source) *sheet {
	page := source.Page
	s := newSheet(OutputPath(source.Path))
	s.report, s.study = source.Report, page.Study
	s.sourcePath, s.position = source.Path, page.Position
	s.summary = &Summary{path: s.path, title: page.Title, description: page.Description, draft: page.Draft, isStudy: s.report != nil}
	if address.IsIndex(source.Path) && isUntitled(page.Title) {
		s.summary.title = folderTitle(s.folder())
	}
	if s.summary.title != "" {
		s.searchEntry(pick(s.report != nil, "Study", "Page"), s.summary.title, page.Description, "")
	}
	return s
}

// Site makes the front page, a page for each folder, the maintenance page and the search index.
// The order of the summaries does not matter, nor does that of the studies that an earlier version had and this one lacks.
func (r *Renderer) Site(summaries []*Summary, removed ...Removed) ([]File, diag.List) {
	summaries = slices.SortedFunc(slices.Values(summaries), func(a, b *Summary) int { return comparePaths(a.path, b.path) })
	files := []File{searchIndex(summaries)}
	var problems diag.List
	menu := menuOf(summaries)
	add := func(s *sheet, v view) {
		v.Menu = s.menuLinks(menu)
		files = append(append(files, s.files...), r.finish(s, v))
		problems = append(problems, s.problems...)
	}
	top := foldersOf(summaries)
	top.removed = removed
	r.writeFolder(top, add)
	for _, page := range menu {
		s := newSheet(page.path)
		s.filePrefix, s.summary.title, s.folderTitles = address.Stem(page.path)+"-", page.title, r.options.FolderTitles
		page.write(s, slices.DeleteFunc(slices.Clone(summaries), func(summary *Summary) bool { return !page.draws(summary) }))
		add(s, r.viewOf(s, plainKind, &study.Page{}))
	}
	return files, problems.Sorted()
}

// Assets gives the stylesheet and the scripts, ECharts included. They do not depend on the content.
func (r *Renderer) Assets() []File { return slices.Clone(r.assets) }

// OutputPath gives the path of a source's page: "mill/washing.md" becomes "mill/washing/index.html",
// and "mill/index.md" becomes "mill/index.html".
func OutputPath(source string) string { return address.OutputPath(source) }
