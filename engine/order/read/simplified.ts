// The traditional characters that order sheets use, each followed by its simplified form.
const PAIRS = `
訂订 單单 號号 編编 戶户 稱称 數数 層层 長长 寬宽 連连 銅铜 內内 處处 線线 綫线 徑径 邊边 藝艺 規规 範范 廠厂 產产 質质
類类 鋁铝 鐵铁 龍龙 無无 鉛铅 噴喷 錫锡 銀银 電电 鍍镀 鎳镍 鈀钯 閃闪 鑼锣 銑铣 沖冲 衝冲 撈捞 郵邮 過过 屬属 許许 發发
紅红 雙双 藍蓝 膠胶 樹树 頻频 環环 開开 盤盘 標标 記记 獨独 測测 試试 點点 綠绿 黃黄 啞哑 顏颜 絲丝 蓋盖 張张 橋桥 飽饱
滿满 蝕蚀 網网 頂顶 積积 實实 離离 間间 鑽钻 貼贴 裝装 區区 國国 樣样 複复 復复 萬万 兩两 個个 塊块 條条 計计 總总 備备
註注 說说 製制 審审 準准 確确 認认 價价 額额 幣币 貨货 時时 週周 釐厘 吋寸 歐欧 約约 於于 極极 纖纤 維维 紙纸 軟软 結结
壓压 鹵卤 級级 羅罗 傑杰 聯联 騰腾 輝辉 亞亚 導导 熱热 風风 護护 機机 學学 沈沉 銲焊 墊垫 圓圆 橢椭 見见 詳详 檔档 圖图
為为 與与 並并 併并 帶带 沒没 項项 碼码 據据 購购 採采 業业 務务 員员 飛飞 針针 報报 廢废 營营 選选 擇择 紀纪 錄录 統统
組组 陣阵 鍵键 綁绑 異异 狀状 態态 構构 從从 請请 費费 稅税 廣广 東东 漢汉 佈布 霧雾 閉闭 髮发 後后 裡里 灣湾 臺台 黴霉
側侧 軍军 別别 剝剥 辦办 動动 參参 變变 頭头 對对 爾尔 撓挠 攝摄 舊旧 曠旷 術术 雜杂 殘残 匯汇 彙汇 溫温 筆笔 簽签 簡简
純纯 細细 經经 絕绝 緣缘 翹翘 腦脑 腳脚 設设 詢询 負负 資资 轉转 邁迈 進进 銷销 頁页 須须 麥麦 幾几 塗涂 種种 適适 隻只
貳贰 陸陆 驗验 檢检 薦荐 縱纵 橫横
`;

const SIMPLIFIED = new Map(
  PAIRS.trim()
    .split(/\s+/)
    .map((pair) => [pair.charAt(0), pair.charAt(1)]),
);

export function simplified(text: string): string {
  return text.replace(/[\u4e00-\u9fff]/g, (character) => SIMPLIFIED.get(character) ?? character);
}
