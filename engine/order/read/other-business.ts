// A ledger has many columns that borrow our words: `Qty (shipped)`, `PP厚度`, 阻抗费. These words give them away.

const anyOf = (...words: string[]) => new RegExp(words.join('|'));
const whole = (words: string) => `\\b(?:${words.replaceAll(' ', '|')})s?\\b`;

/** Money, dates, people and progress. */
const CLERICAL = anyOf(
  whole('price cost charge surcharge fee usd rmb cny eur date engineer reason'),
  whole('status stage step operation wip location department outsourced ready'),
  '(?:current|next) process|[费价]|金额|[(/]元|日期|工程师|状态|工序|进度|外发',
);

/** Things with a size, a thickness, a material or a quantity of their own. */
const OTHER_THING = anyOf(
  whole('stencil stiffener heatsink fixture pallet carton box packing label sheet film prepreg slot npth terminal'),
  whole('shipped received invoiced issued open remaining balance stock scrap rejected spare'),
  '(?:entry|backup) board|working panel|lead finish|(?<![a-z])pp(?![a-z])',
  '钢网|补强|治具|[盖垫]板|[外纸装]箱|包装|标签|大料|开料|工作板|菲林|槽|已交|未交|欠|库存|入库|报废|备品|毛坯',
);

/** Another figure than the one that the order asks for. */
const OTHER_FIGURE = anyOf(
  whole('old previous former alt alternative actual measured signal m3 cbm kg'),
  '(?<![/&+] ?|and )\\btol(?:erance)?\\b|(?<![/及和与])公差|补偿|实测|^[原旧](?!材?料)',
  '(?:\\bmax(?:imum)?\\b|最大)(?![ .:]*\\d)',
  '^(?:gold|au|nickel|ni|tin|core|ink|[金镍锡]|芯板|油墨) ?(?:thick|厚)|(?:thickness|厚度?) ?\\((?:gold|au|ni|tin|core|[金镍锡])',
  '\\(delivered\\)|^panels$|^(?:board|pcb|unit|part) (?:gap|spacing)|^(?:板|单元)间?距',
);

/** These take a folded heading. */
export const isClerical = (heading: string) => CLERICAL.test(heading);
export const namesOtherThing = (heading: string) => OTHER_THING.test(heading);

export function isOtherBusiness(heading: string): boolean {
  const subject = heading.replace(/(?:不?含|\b(?:[ie][nx]cl|without)).*/, '');
  return isClerical(subject) || namesOtherThing(subject) || OTHER_FIGURE.test(subject);
}
