// Tells GBK, Big5 and Windows-1252 apart by how much like real text each reading is. Statistical detectors
// need more text than a file with one Chinese customer name has.

/** Characters of the trade, of company and place names, and of everyday notes, simplified and traditional. */
const FREQUENT =
  '订单号客户数量板材层厚长宽连片外基铜完成内孔表面处理线距最小径型方式割角度到边特殊工艺规范尺寸料品名称编交期备注日月年' +
  '无有铅喷锡沉金银化镍电镀抗氧双四六八十一二三五七九半盎司铝绿油白字黑红蓝黄色阻焊盖开窗塞锣模冲测试飞针拼版出套万千个是否' +
  '公限科技子深圳市东莞广州上海苏北京台湾新竹桃园香港中国华为兴通信达光明大天宏联创业股份集团实精密微德利安美亚力星海龙' +
  '的不在人了和要加急样批产生合计总汇价格元请确认张王李陈刘林高低按图纸过槽钻压碳手指' +
  '訂單號戶數層長寬連銅內處線徑邊藝規範稱編備註無鉛噴錫銀鎳電鍍雙鋁綠紅藍黃蓋開鑼沖測試飛針萬個東廣蘇臺灣園國華為興達聯創業' +
  '團實亞龍樣產計總彙價請確認張陳劉圖紙過鑽壓鴻積';
const CHINESE_SIGNS = /[\u3000-\u3011\uff01-\uff5e×±°μΦφ√—…“”‘’℃￥㎜]/;
const HAN = /\p{Script=Han}/u;
const LATIN_SIGNS = /^[µ°±×Øø½¼¾²³€£¥®©™–—‘’“”…•·«»\u00a0]+$/;
const LATIN_LETTERS = /^[À-ÖØ-öø-ÿŠšŒœŽžŸ]{1,3}$/;
/** Windows-1252 from 0x80 to 0x9F, which Node 20 decodes as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 131_072;

export function decode(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

export function guessCodePage(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  // Both standards put their everyday characters in a block of their own.
  const everyday = new Set(block('gb18030', 0xb0a1, 0xd7f9, 0xa1) + block('big5', 0xa440, 0xc67e, 0x40));
  const scores = [
    { encoding: 'gb18030', score: chineseScore(decode(sample, 'gb18030'), everyday) },
    { encoding: 'big5', score: chineseScore(decode(sample, 'big5'), everyday) },
    { encoding: 'windows-1252', score: latinScore(decode(sample, 'windows-1252')) },
  ];
  return scores.reduce((best, other) => (other.score > best.score ? other : best)).encoding;
}

function block(encoding: string, first: number, last: number, leastSecondByte: number): string {
  const bytes: number[] = [];
  for (let code = first; code <= last; code++) {
    const second = code & 0xff;
    if (second >= leastSecondByte && second < 0xff && (second < 0x7f || second > 0xa0)) bytes.push(code >> 8, second);
  }
  return decode(Uint8Array.from(bytes), encoding);
}

function chineseScore(text: string, everyday: ReadonlySet<string>): number {
  let score = 0;
  for (const character of text.match(/[^\p{ASCII}]/gu) ?? []) {
    if (FREQUENT.includes(character)) score += 4;
    else if (CHINESE_SIGNS.test(character)) score += 2;
    else if (everyday.has(character)) score += 1;
    else score -= HAN.test(character) ? 1 : 4;
  }
  return score;
}

/** Western text has accents inside words and signs one at a time; Chinese read as Western has long runs of both. */
function latinScore(text: string): number {
  let score = 0;
  for (const { 0: run, index } of text.matchAll(/[^\p{ASCII}]+/gu)) {
    const inWord = /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
    if (run.length === 1 && LATIN_SIGNS.test(run)) score += 2;
    else if (LATIN_LETTERS.test(run) && (inWord || run.length === 1)) score += 2;
    else if (!LATIN_SIGNS.test(run)) score -= run.length;
  }
  return score;
}
