// The names that each field goes by, where they can be looked up whole. An earlier name is the better match.
import type { Field } from '../../../src-shared/import/fields.ts';
import { CURRENCY, keyOf, LABEL_AFTER, LABEL_BEFORE } from '../table/headers.ts';

const BASE =
  'base, crew base, home base, domicile, base airport, base station, base city, basis, stationierung, heimatbasis, base de affectation, standplaats, baza, 基地';
const DATE =
  'date, flight date, fl date, flt date, date of flight, operating date, op date, service date, date of journey, journey date, travel date, datop, dof, datum, flugdatum, ' +
  'flugtag, date du vol, fecha, fecha de vuelo, data, data volo, data do voo, tarih, дата, 日期, 航班日期, 执行日期';
const FLIGHT =
  'flight number, flight, flt, fl num, op carrier fl num, mkt carrier fl num, flight number reporting airline, ' +
  'flight designator, fn, flug, vol, vuelo, volo, voo, vlucht, lot, rejs, рейс, номер рейса, 航班, callsign';
const LEG = 'leg id, leg, flight leg, flight id, flt id, segment, sector, 航段';
const ZONE =
  'time zone, timezone, tz, zone, utc offset, time mode, zeitzone, fuseau horaire, zona horaria, 时区';

const SCHEDULE: Partial<Record<Field<'schedule'>, string>> = {
  id: `leg id, id, flight id, flt id, leg, flight leg, 航班id, uid, segment, sector, 航段, 编号, nr, no, number`,
  flight: FLIGHT,
  airline:
    'airline, carrier, op unique carrier, op carrier, unique carrier, reporting airline, al, compagnie, 航空公司',
  date: DATE,
  duration:
    'crs elapsed time, scheduled elapsed time, scheduled time, block time, block, blk, block minutes, block min, block mins, block time min, block time minutes, block time hours, block hours, block hrs, ' +
    'scheduled block, sched block, blk time, blockzeit, duration, duration minutes, duration min, duration mins, ' +
    'duration in minutes, duration hours, duration in hours, duration hrs, duration in hours minutes, flight duration, ' +
    'dur, elapsed time, elapsed, flight time, flying time, dauer, flugdauer, flugzeit, duree, temps de vol, ' +
    'duracion, durata, duracao, duur, 飞行时间, 飞行时长, 时长, 轮挡时间',
  'day-change':
    'day change, day offset, arrival day offset, arr day offset, date variation, day diff, plus days, days later, 跨天',
  zone: ZONE,
  year: 'year, jahr, annee, ano, anno, 年',
  month: 'month, monat, mois, mes, mese, 月',
  day: 'day of month, day, tag, jour, dia, giorno, 日',
  days:
    'days of operation, operating days, op days, ops days, ops, operates, days of week, days of the week, days, doop, dow, frequency, freq, ' +
    'day of week, weekday, weekdays, pattern, verkehrstage, wochentage, wochentag, tage, flugtage, jours, ' +
    'jours de operation, frequence, dias, dias de operacion, frecuencia, giorni, frequenza, frequencia, dagen, 班期',
  'valid-from':
    'valid from, effective from, effective, effective date, eff date, eff from, eff, period from, period start, first date, ' +
    'gultig ab, gultig von, gueltig ab, debut, date de debut, inicio operacao, valido desde, valido dal, 生效日期, 开始日期',
  'valid-to':
    'valid to, valid until, valid till, effective to, effective until, eff to, expiry, expiry date, discontinue, discontinued, discontinue date, ' +
    'disc date, disc, dis date, until, till, period to, period end, last date, gultig bis, gueltig bis, bis, fin, date de fin, ' +
    'fim operacao, valido hasta, valido al, 截止日期, 结束日期',
  fleet:
    'fleet, fleet type, aircraft type, ac type, acft type, equipment, equip, eqp, eqpt, eqt, eq, inpacft, equipamento, modelo equipamento, subfleet, flotte, flugzeugtyp, ' +
    'muster, type avion, type appareil, tipo de avion, flota, flotta, frota, vliegtuigtype, 机型, aircraft, ac, acft, ' +
    'plane, flugzeug, avion, appareil, aeronave, aeromobile',
  tail: 'tail, registration, reg, ac reg, ac registration, aircraft registration, aircraft reg, kennzeichen, immatriculation, matricula, 机号, 机尾号, 注册号, aircraft id, 飞机id, t/n',
  route: 'route, routing, city pair, od, strecke, trajet, ruta, rotta, rota, 航线',
  onward: 'onward, onward flight, next flight, next leg',
  complement:
    'complement, crew complement, comp, composition, crew composition, besatzung, equipage, 配置, 最低资格配置',
  captains: 'captains, captains required, captain, cpt, capt',
  'first-officers': 'first officers, first officers required, first officer, fo',
  'cabin-crew': 'cabin crew, cabin crew required, cabin, flight attendants, fa, cc',
};

const CREW: Record<Field<'crew'>, string> = {
  id:
    'crew id, emp, employee, staff, crew, crew member, id, personnel, pers, personal, payroll, badge, pilot id, mitarbeiter, ' +
    'matricule, matricula, matricola, empleado, 员工, 工号, 编号, code, no, nr, number',
  name: 'name, full name, crew name, employee name, last name, surname, family name, nachname, nom, nombre, nome, naam, 姓名',
  'given-name': 'first name, given name, forename, vorname, prenom, voornaam',
  base: `${BASE}, home, home station, home airport, hub, station, airport, location`,
  rank: 'rank, ranks, role, roles, position, pos, seat, function, crew type, category, title, rang, funktion, grade, fonction, rango, cargo, puesto, ruolo, grado, funcao, functie, 职位, 职级, 岗位',
  captain: 'captain, is captain, cpt, capt, kapitan, 机长, 正机长',
  'first-officer': 'first officer, is first officer, fo, copilot, 副机长, 副驾驶',
  cabin: 'cabin, cabin crew, flight attendant, 乘务员',
  fleets:
    'fleets, fleet, fleet qualifications, fleet qualification, qualifications, qualification, quals, type ratings, type rating, ' +
    'qualified aircraft, qualified fleets, ratings, rating, aircraft types, aircraft type, aircraft, ac type, equipment, flotte, muster, flota, flotta, 机型',
  share:
    'share, part time share, part time, fte, employment, percent, percentage, work share, teilzeit, pensum, temps partiel, jornada',
  'pay-rate':
    'pay rate, duty cost per hour, duty cost per hr, hourly rate, hourly pay, pay per hour, rate per hour, cost per hour, hourly cost, duty rate, rate, pay, ' +
    'stundensatz, stundenlohn, taux horaire, tarifa, 时薪',
  'away-rate':
    'away rate, pairing cost per hour, pairing cost per hr, paring cost per hour, paring cost per hr, per diem, per diem rate, spesen',
  deadhead: 'deadhead, may deadhead, can deadhead, dh, 乘机',
  'first-day':
    'available from, first day, start date, from, valid from, verfugbar ab, disponible du, disponible desde',
  'last-day':
    'available until, available to, last day, end date, until, to, valid to, verfugbar bis, disponible hasta',
  'max-flying':
    'max hours month, max hours per month, max monthly hours, max flying, max flying hours, max flight hours, max block hours, max hours, monthly limit',
  leave:
    'leave, annual leave, vacation, vacations, holiday, holidays, absence, absences, unavailable, urlaub, conges, conge, vacaciones, ferie, ferias, verlof, 休假',
  'leave-from': 'leave from, leave start, vacation from, vacation start, urlaub von',
  'leave-to': 'leave to, leave until, leave end, vacation to, vacation end, urlaub bis',
  training:
    'training, activities, fixed activities, other activities, ground duty, other duty, simulator, schulung, formation, formacion, 培训',
  'requested-off':
    'requested off, requested days off, days off requested, day off requests, requests, days off, off requests, wunschfrei, wunschtage, 申请休息',
  flown:
    'flown, hours flown, flown 28 days, flying 28 days, hours flown 28 days, flight hours 28 days, block 28 days, hours worked, hours already worked, worked, flight hours, block hours, flugstunden',
  'duty-worked': 'duty worked, duty hours, duty 28 days, duty hours 28 days, dienststunden',
  'flown-year':
    'flown year, flown this year, flown in year, flying in year, hours flown this year, hours this year, ytd hours, hours ytd, ytd, flight hours year, block ytd',
};

const BASES: Record<Field<'bases'>, string> = {
  station: `airport, station, iata, icao, flughafen, aeroport, aeropuerto, aeroporto, 机场, bases, ${BASE}`,
  'is-base': 'is base, status, is crew base, active',
  'min-share': 'min share, minimum share, least share, min, minimum, mindestanteil',
  'max-share': 'max share, maximum share, most share, max, maximum, hochstanteil',
  zone: ZONE,
};

const PLAN: Partial<Record<Field<'plan'>, string>> = {
  leg: LEG,
  riders: 'deadheading pairings',
  flight: FLIGHT,
  date: `${DATE}, departure date, dep date, departure utc, departure, departure local, dep, std`,
  from: 'from, origin, orig, dep station, departure station, von',
  deadhead: 'deadhead, deadheads, is deadhead, dh, dhd, positioning, role, 置位',
};

export interface NameMatch<Name> {
  readonly field: Name;
  /** Lower is better. */
  readonly rank: number;
}

function matcher<Name extends string>(
  names: Partial<Record<Name, string>>,
): (header: string) => NameMatch<Name> | null {
  const matches = new Map<string, NameMatch<Name>>();
  for (const [field, list] of Object.entries(names) as [Name, string][]) {
    for (const [rank, name] of list.split(', ').entries()) matches.set(keyOf(name), { field, rank });
  }
  return (header) => {
    if (header.length > 60) return null;
    const key = keyOf(header);
    // What stands in brackets may tell two columns apart, as in "Hours flown (year)".
    const exact = matches.get(keyOf(header.replace(/[()[\]]/g, ''))) ?? matches.get(key);
    if (exact) return exact;
    for (const extra of [LABEL_AFTER, LABEL_BEFORE, CURRENCY, /(utc|gmt|local|lt)$/]) {
      const match = matches.get(key.replace(extra, ''));
      if (match) return { field: match.field, rank: match.rank + (extra === LABEL_BEFORE ? 5 : 0.5) };
    }
    return null;
  };
}

export const NAMED = {
  schedule: matcher(SCHEDULE),
  crew: matcher(CREW),
  bases: matcher(BASES),
  plan: matcher(PLAN),
};
