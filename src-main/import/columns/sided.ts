// Headers that speak of one end of a leg. They are made of few words, joined in endless ways
// (DptrStn, heure de départ, CRS_DEP_TIME, 起飞时间), so a header is split into words and not looked up whole.
import { keyOf } from '../table/headers.ts';

const WORDS = {
  dep: 'dep depa dept dptr dpt depart departure departures departs departing start begin out off takeoff abflug ab abgang salida partenza partida saida vertrek odlot wylot kalkis avgang вылет вылета отправление 起飞 出发 离港',
  arr: 'arr arri arrv arriv arvl arrive arrives arrival arrivals arriving end finish on landing ankunft ankunfts an arrivee llegada arrivo chegada aankomst przylot varis ankomst прилет прилета прибытие 到达 降落 落地 抵达 到港',
  'dep place':
    'origin orig org ori from frm source src von origine origen origem provenance herkunft van откуда 始发 始发地 出发地',
  'arr place':
    'destination dest dst des to nach ziel destino destinazione bestemming naar vers куда 目的 目的地 到达地',
  'dep station': 'adep',
  'arr station': 'ades',
  'dep time planned': 'std sobt',
  'arr time planned': 'sta sibt',
  'dep time actual': 'etd atd eobt aobt atot',
  'arr time actual': 'eta ata eibt aibt aldt',
  station:
    'station stn airport apt arpt ap port iata icao code cod codigo sigla site flughafen ort aeroport escale aeropuerto aeroporto luchthaven lotnisko аэропорт 机场 站 航站 三字码',
  'station vague': 'city name id stadt ville ciudad 城市',
  date: 'date dt day datum tag jour fecha data dia giorno дата 日期',
  time: 'time tim tm times timestamp datetime ts epoch hhmm block zeit uhrzeit horaire horario orario tijd czas saati время 时间 时刻',
  hour: 'hour hours hr hh h stunde heure hora ora uur godzina',
  minute: 'min mins minute minutes mm minuto minuten',
  zone: 'zone timezone tz offset variation zeitzone fuseau 时区',
  planned:
    'scheduled sched sch skd crs filed planned plan geplante geplant planmassige prevue prevu programada prevista previsto 计划',
  actual: 'actual act estimated est real reelle ist 实际 预计',
  utc: 'utc gmt z zulu',
  local: 'local loc lcl lt l lokal lokale ortszeit locale 当地',
  filler: 'of de d du di da del at in flight flt leg flug vol s',
} as const;

const TAGS = new Map<string, string[]>();
for (const [tags, words] of Object.entries(WORDS)) {
  for (const word of words.split(' ')) if (!TAGS.has(keyOf(word))) TAGS.set(keyOf(word), tags.split(' '));
}
/** Words that name an end only when they stand alone. */
const ALONE = new Map(
  Object.entries({
    de: 'from',
    da: 'from',
    desde: 'from',
    fra: 'from',
    a: 'to',
    para: 'to',
    hasta: 'to',
    til: 'to',
    in: 'arr',
    blockin: 'arr',
    intime: 'arrtime',
    timein: 'arrtime',
    depsta: 'depstn',
    arrsta: 'arrstn',
  }),
);

/** The fewest known words that spell the key, or null. */
function split(key: string): string[] | null {
  const best: (string[] | undefined)[] = [[]];
  for (let start = 0; start < key.length; start++) {
    const before = best[start];
    if (before === undefined) continue;
    for (let end = start + 1; end <= Math.min(key.length, start + 14); end++) {
      const word = key.slice(start, end);
      if (TAGS.has(word) && (best[end]?.length ?? Infinity) > before.length + 1)
        best[end] = [...before, word];
    }
  }
  return best[key.length] ?? null;
}

/** What a header says, if it names exactly one end of a leg: `dep` or `arr`, and the other tags above. */
export function sidedTags(header: string): ReadonlySet<string> | null {
  if (header.length > 60) return null;
  const key = keyOf(header);
  const tags = new Set(split(ALONE.get(key) ?? key)?.flatMap((word) => TAGS.get(word) ?? []));
  return tags.has('dep') === tags.has('arr') ? null : tags;
}

/** The clock that a header or a title names. */
export function statedClock(text: string): 'utc' | 'local' | null {
  const tags = sidedTags(text);
  const words = text.slice(0, 300).replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ');
  // "UTC+8" names some other clock.
  const isUtc = tags?.has('utc') || /\b(utc|gmt|zulu)\b|\(z\)|世界时/i.test(words);
  const isLocal =
    tags?.has('local') || /\b(locale?s?|lokal(zeit)?|ortszeit|lt|lcl)\b|\((l|loc)\)|当地/i.test(words);
  if (isUtc === isLocal || /(utc|gmt)\s*[+-]\s*\d/i.test(words)) return null;
  return isUtc ? 'utc' : 'local';
}
