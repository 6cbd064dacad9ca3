// The pairing book: one page of HTML that needs nothing else, laid out for paper.
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { DutyReport, Layover, PairingReport } from '../../src-shared/rules/report.ts';
import { counted } from '../../src-shared/rules/words.ts';
import { clockText, dateText, dayOf, lengthText } from '../../src-shared/schedule/clock.ts';
import { markup, type Markup } from './html.ts';
import { summaryOf, type Figure } from './plan-summary.ts';
import type { PlanView } from './plan-view.ts';

const STYLE = markup`
@page { margin: 14mm; }
body { max-width: 190mm; margin: 8mm auto; color: #111; background: #fff; font: 9.5pt/1.35 system-ui, sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 18pt; }
h2 { margin: 7mm 0 2mm; font-size: 13pt; break-after: avoid; }
h3 { margin: 0; font-size: 10.5pt; }
p { margin: 1mm 0; }
dl { columns: 3; column-gap: 8mm; margin: 4mm 0; }
dl div { display: flex; justify-content: space-between; gap: 3mm; border-bottom: 1px solid #ddd; break-inside: avoid; }
dd { flex-shrink: 0; max-width: 60%; margin: 0; font-weight: 600; }
article { margin-bottom: 4mm; border: 1px solid #888; break-inside: avoid; }
article > header, article > p { margin: 0; padding: 1mm 2mm; }
article > header { display: flex; justify-content: space-between; gap: 4mm; background: #e8ecf2; print-color-adjust: exact; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.4mm 2mm; text-align: left; vertical-align: top; }
th, .quiet { color: #444; font-size: 8.5pt; }
.duty td { padding-bottom: 1.2mm; border-bottom: 1px solid #ccc; }
.deadhead { font-style: italic; }
.fault { font-weight: 700; }
`;

const WEEKDAYS = ['Thu', 'Fri', 'Sat', 'Sun', 'Mon', 'Tue', 'Wed'];
const dayText = (minute: number): string => `${WEEKDAYS.at(dayOf(minute) % 7)} ${dateText(minute)}`;

const twoPlaces = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

function figureText([, value, kind = 'plain']: Figure): string {
  if (typeof value !== 'number') return value ?? 'none';
  if (kind === 'length') return lengthText(value);
  if (kind === 'percent') return `${twoPlaces.format(100 * value)}%`;
  return kind === 'plain' ? value.toLocaleString('en') : twoPlaces.format(value);
}

function dutyRows(duty: DutyReport, layover: Layover | undefined, { local }: PlanView): Markup {
  const legs = duty.legs.map((leg) => {
    const [off, on] = [local(leg.from, leg.departure), local(leg.to, leg.arrival)];
    const days = dayOf(on) - dayOf(off);
    const arrival = clockText(on) + (days === 0 ? '' : ` ${days > 0 ? '+' : ''}${days}`);
    const aircraft = leg.deadhead ? 'Deadhead' : [leg.fleet, leg.tail].join(' ');
    const cells = [
      dayText(off),
      leg.flight,
      leg.from,
      clockText(off),
      leg.to,
      arrival,
      lengthText(leg.arrival - leg.departure),
      aircraft,
    ];
    return markup`<tr class="${leg.deadhead ? 'deadhead' : ''}">${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;
  });
  const facts = [
    `Report ${clockText(local(duty.from, duty.report))}`,
    `release ${clockText(local(duty.to, duty.release))}`,
    `duty ${lengthText(duty.release - duty.report)}`,
    `block ${lengthText(duty.flying)}`,
    ...(duty.extraPilots > 0 ? [counted(duty.extraPilots, 'extra pilot')] : []),
  ];
  const rest = layover
    ? markup` · <b>rest ${lengthText(layover.to - layover.from)} at ${layover.station}</b>`
    : null;
  return markup`${legs}<tr class="duty quiet"><td colspan="8">${facts.join(' · ')}${rest}</td></tr>\n`;
}

const HEADINGS = markup`<tr><th style="width:17%">Date</th><th style="width:14%">Flight</th><th>From</th><th style="width:11%">Departs</th>
<th>To</th><th style="width:11%">Arrives</th><th>Block</th><th style="width:16%">Aircraft</th></tr>`;

function pairingCard(pairing: Pairing, report: PairingReport, view: PlanView): Markup {
  const cost = `cost ${twoPlaces.format(pairing.cost)}`;
  const untimed = pairing.legs
    .filter(({ id }) => !view.legById.has(id))
    .map(({ id, deadhead }) => (deadhead ? `${id} (deadhead)` : id));
  const isTimed = report.duties.length > 0;
  const totals = [
    counted(report.days, 'day'),
    `block ${lengthText(report.block)}`,
    `credit ${lengthText(report.credit)}`,
    `away ${lengthText(report.away)}`,
  ];
  const duties = report.duties.map((duty, at) => dutyRows(duty, report.layovers[at], view));
  const lines = report.costLines.map(({ label, amount }) => `${label} ${twoPlaces.format(amount)}`);
  const faults = view.plan.status === 'illegal' ? report.violations : [];
  const parts = [
    markup`<header><h3>${pairing.id}</h3><span>${[...(isTimed ? totals : []), cost].join(' · ')}</span></header>`,
    isTimed ? markup`<table>${HEADINGS}\n${duties}</table>` : null,
    untimed.length > 0 ? markup`<p>${untimed.join(' → ')}</p>` : null,
    view.isCosted ? markup`<p class="quiet">${lines.join(' · ')}</p>` : null,
    faults.map(({ message }) => markup`<p class="fault">Illegal: ${message}</p>`),
  ];
  return markup`<article>${parts}</article>\n`;
}

/** Each base's pairings, in order of report. */
function chapters(view: PlanView): Markup[] {
  const entries = view.plan.pairings
    .map((pairing, at) => ({ pairing, report: view.reports[at] }))
    .sort((one, other) => (one.report.duties[0]?.report ?? 0) - (other.report.duties[0]?.report ?? 0));
  return [...new Set(entries.map(({ pairing }) => pairing.base))].sort().map((base) => {
    const cards = entries
      .filter(({ pairing }) => pairing.base === base)
      .map(({ pairing, report }) => pairingCard(pairing, report, view));
    return markup`<h2>${base === null ? '' : `${base}: `}${counted(cards.length, 'pairing')}</h2>\n${cards}`;
  });
}

export function pairingBook(view: PlanView): string {
  const { title, plan } = view;
  const figures = summaryOf(view).map(
    (figure) => markup`<div><dt>${figure[0]}</dt><dd>${figureText(figure)}</dd></div>\n`,
  );
  const uncovered = plan.uncovered.map(({ id, reason }) => markup`<p><b>${id}</b> ${reason}</p>\n`);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: pairing book</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<p class="quiet">Pairing book.${view.hasSchedule ? ' Times are local to each station.' : ''}</p>
<dl>${figures}</dl>
${plan.notes.map((note) => markup`<p>${note}</p>\n`)}
${chapters(view)}
${uncovered.length > 0 ? markup`<h2>${counted(uncovered.length, 'uncovered leg')}</h2>\n${uncovered}` : null}
</body>
</html>
`.source;
}
