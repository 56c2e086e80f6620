package render

import (
	"html/template"
	"slices"
	"strings"

	"millwright/render/internal/markdown"
)

// section is one part of a study's page. One that writes nothing is left out.
type section struct {
	// id is the section's anchor, which other sites may link to, so it never changes.
	id, title string
	write     func(*sheet)
	// needsPlant leaves the section out of a study that has only replacements.
	needsPlant bool
}

// sections lists the parts of a study's page in order. The author's text follows the first.
func sections() []section {
	return []section{
		verdictSection,
		plantSection,
		prioritySection,
		tablesSection,
		transientSection,
		uncertaintySection,
		maintenanceSection,
		scenariosSection,
		evidenceSection,
		changesSection,
		methodSection,
	}
}

// sitePage is a page that gathers something from the studies of the whole site.
type sitePage struct {
	// path is within the output. A name that ends in .html at the top is one that no source can become.
	path, title string
	// draws says whether the page draws on this one. It is made, and linked to, only if it draws on some.
	draws func(*Summary) bool
	// write is given the summaries that the page draws on, in the order of their paths.
	write func(*sheet, []*Summary)
}

// sitePages lists the site-wide pages besides the front page, in the order of the menu.
func sitePages() []sitePage {
	return []sitePage{maintenancePage}
}

// part is a stretch of a page, with its headings.
type part struct {
	html     template.HTML
	contents []markdown.Heading
}

// writeStudy writes every section. The author's text is made last, because it can place what the others made.
func (s *sheet) writeStudy(text func() part) {
	all := sections()
	for _, section := range all {
		s.ids.take(section.id)
	}
	s.fileNames.take(resultsName)
	s.nameSubsystems()
	parts := make([]part, len(all))
	for i, section := range all {
		parts[i] = s.sectionPart(section)
	}
	s.join(slices.Insert(parts, 1, text()))
}

func (s *sheet) sectionPart(section section) part {
	s.contents = nil
	var body template.HTML
	if s.report.Plant != nil || !section.needsPlant {
		body = s.capture(func() { section.write(s) })
	}
	if body == "" {
		delete(s.ids, section.id)
		return part{}
	}
	inner := s.contents
	s.contents = nil
	heading := s.capture(func() { s.writeHeading(2, section.id, section.title) })
	return part{"<section>\n" + heading + body + "</section>\n", append(s.contents, inner...)}
}

func (s *sheet) join(parts []part) {
	size := 0
	for _, p := range parts {
		size += len(p.html)
	}
	s.out, s.contents = &strings.Builder{}, nil
	s.out.Grow(size)
	for _, p := range parts {
		s.raw(string(p.html))
		s.contents = append(s.contents, p.contents...)
	}
}
