// Swaps the report in place, and keeps the reader at the same position. After an error the last good report stays too.
let version = "", shown = [];

function warn(text) {
  const problems = document.getElementById("problems");
  problems.textContent = text;
  problems.hidden = !text;
}

// Laying all parts out takes a second. So unchanged ones stay, and a new one that is out of sight only takes its predecessor's height.
function show(parts) {
  const report = document.getElementById("report"), kept = new Map(shown);
  shown = parts.map(html => [html, kept.get(html) ?? Object.assign(document.createElement("div"), {innerHTML: html})]);
  const heights = shown.map((_, index) => report.children[index]?.offsetHeight || 2000);
  shown.forEach(([, element], index) => { element.style.containIntrinsicHeight ||= `auto ${heights[index]}px`; });
  const wanted = new Set(shown.map(([, element]) => element));
  for (const element of [...report.children]) if (!wanted.has(element)) element.remove();
  shown.forEach(([, element], index) => {
    if (report.children[index] !== element) report.insertBefore(element, report.children[index] ?? null);
  });
}

async function unfoldAgain(targets) {
  for (const target of targets) {
    const links = [...document.querySelectorAll(`a.unfolds[href="${target}"]`)];
    if (links.length && !links.some(link => opened.has(link))) await toggle(links.find(link => link.closest(".check")) ?? links[0]);
  }
}

function showSidebar(html) {
  const holder = document.getElementById("navigation"), scrolled = holder.firstChild?.scrollTop ?? 0;
  holder.innerHTML = html;
  if (!html) return;
  holder.firstChild.scrollTop = scrolled;
  setFilter(document.body.classList.contains("filtered"));
}

// The part at the top of the window, and the last of its headings that has scrolled there.
function readingPlace() {
  const part = [...document.querySelectorAll("section.part")].find(each => each.getBoundingClientRect().bottom > 0);
  if (!part) return null;
  const heading = [...part.querySelectorAll("h2")].findLast(each => each.getBoundingClientRect().top <= 0);
  return {
    id: part.id, top: part.getBoundingClientRect().top,
    heading: heading?.textContent, headingTop: heading?.getBoundingClientRect().top,
    nth: heading ? headingsNamed(part, heading.textContent).indexOf(heading) : 0,
  };
}

function headingsNamed(part, text) {
  return [...part.querySelectorAll("h2")].filter(each => each.textContent === text);
}

function returnTo(place) {
  const part = place && document.getElementById(place.id);
  if (!part) return;
  const heading = headingsNamed(part, place.heading)[place.nth];
  window.scrollBy(0, (heading ?? part).getBoundingClientRect().top - (heading ? place.headingTop : place.top));
}

async function refresh() {
  try {
    const state = await (await fetch("/state?" + version)).json();
    if (state.version !== version) {
      version = state.version;
      const position = window.scrollY, place = readingPlace();
      const unfolded = [...document.querySelectorAll('a[aria-expanded="true"]')].map(link => link.getAttribute("href"));
      warn(state.problems);
      show(state.parts);
      showSidebar(state.sidebar);
      await unfoldAgain(unfolded);
      window.scrollTo(0, position);
      returnTo(place);
    }
  } catch {
    version = "";
    warn("nachweis watch has stopped, so this page no longer follows the project.");
  }
  setTimeout(refresh, 50);
}
refresh();
