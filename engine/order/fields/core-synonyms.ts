/** What else people head the core columns with. */
// prettier-ignore
export const SYNONYMS = {
  order: [
    'Order no', 'Order ID', 'Order ref', 'Order code', 'Sales order', 'Sales order no', 'SO', 'SO no', 'Job', 'Job no',
    'Job ID', 'Work order', 'Work order no', 'WO', 'WO no', 'PO', 'PO no', 'Purchase order', 'Customer PO', 'Quote no',
    'RFQ', 'RFQ no', '订单编号', '订单', '订单号码', '订单编码', '单号', '销售订单号', '销售单号', '工单号', '工单',
    '生产单号', '生产编号', '合同号', '合同编号', '客户订单号', '采购单号', 'PO号', '客户PO', '客户订单', 'Ord no', 'SO ID', 'Sales doc', 'Sales document',
    '报价单号', '询价单号',
  ],
  customer: [
    'Customer name', 'Client', 'Client name', 'Cust', 'Company', 'Buyer', 'Sold-to party', 'Customer code', '客户名称', '客户名',
    '客户简称', '客户代码', '客户编号', '客户编码', '公司名称',
  ],
  part: [
    'Part no', 'P/N', 'Customer P/N', 'Customer part', 'Customer part no', 'Part name', 'Model', 'Model no', 'Board name',
    'Item no', '客户料号', '料号', '零件号', '型号', '产品型号', '产品编号', '品名', '产品名称', '板名', '物料编码',
    '文件名',
  ],
  revision: ['Rev', 'Version', 'Ver', '版本号', '版次'],
  quantity: [
    'Order quantity', 'Quantity ordered', 'Total quantity', 'Boards', 'No of boards', '订单数量', '订单数', '订单量',
    '订购数量', '订货数量', '下单数量', '采购数量', '需求数量', '总数量', '片数',
  ],
  material: [
    'Base material', 'Laminate', 'Substrate', 'Material type', 'Mat', '板材类型', '板材型号', '板材种类', '基材',
    '基板', '板料', '材料', '材质', '基板材质', '覆铜板',
  ],
  layers: [
    'Layer count', 'Layer quantity', 'No of layers', '# Layers', 'Copper layers', 'Lyr', '层', '板层', '板层数',
    '板子层数', '层次',
  ],
  thickness: [
    'Board thickness', 'Finished thickness', 'Finished board thickness', 'Final thickness', 'Overall thickness',
    'Total thickness', 'Thk', 'Thick', '成品板厚', '完成板厚', '成品厚度', '厚度', '板厚度', '板材厚度', '板子厚度',
  ],
  boardsPerUnit: [
    'Array', 'Boards per array', 'Boards per panel', 'Boards per set', 'Pcs per set', 'Pcs per panel', 'Pcs per array',
    'Pcs/set', 'Pcs/panel', 'Pcs/pnl', 'Pcs/array', 'Boards/panel', 'Boards/unit', 'No up', 'Ups', 'Panelisation',
    'Panelization', 'Nutzen', '连片', '连片数量', '连板数', '联片数', '拼板数', '拼版数', '拼板数量', '拼版数量', '拼板', '拼版',
    '拼板方式', '拼版方式', '连片方式',
  ],
  holeCopper: [
    'Hole copper thickness', 'Hole wall copper', 'Hole plating', 'Hole Cu', 'PTH copper', 'Copper in hole',
    'Barrel copper', 'Barrel plating', '孔铜厚', '孔铜厚度', '孔壁铜厚', '孔内铜厚',
  ],
  finish: [
    'Surface finish', 'Surface finishing', 'Surface treatment', 'Finishing', 'Final finish', '表面涂覆', '表面工艺',
    '表面处理方式', '表面处理工艺', '表面涂层', '焊盘喷镀', '焊盘表面处理',
  ],
  holes: [
    'Hole list', 'Drill list', 'Drill table', 'Drills', 'Hole table', '孔表', '钻孔表', '孔径表', '孔列表', '钻孔列表',
    '孔明细',
  ],
  minHole: [
    'Min hole size', 'Min hole diameter', 'Min hole dia', 'Min drill', 'Min drill size', 'Min drill diameter',
    'Min finished hole', 'Min finished hole size', 'Min via', 'Min via size', 'Min via hole', 'Smallest hole',
    'Smallest hole size', 'Smallest drill', '最小孔', '最小钻孔', '最小钻孔孔径', '最小钻孔径', '最小成品孔径',
    '最小过孔', '最小过孔孔径',
  ],
  profiling: [
    'Route process', 'Profiling method', 'Outline process', 'Outline method', '成型', '成形', '成形方式', '外形加工',
    '外形方式', '成型工艺', '外形工艺', '外形加工方式',
  ],
  vCutAngle: ['V-score angle', 'V-groove angle', 'Scoring angle', 'V-cut 角度', 'V槽角度'],
  copperToEdge: [
    'Copper to board edge', 'Copper to outline', 'Edge clearance', 'Copper edge clearance', '铜到边', '铜距板边',
    '线到板边', '铜皮到板边',
  ],
  copperToVCut: ['Copper to V-score', 'Copper to score', '铜到V-cut', '铜距V割', '线到V割'],
  features: ['Special process', 'Special processes', 'Special features', '特殊制程', '特别工艺', '其他工艺'],
  specification: ['Customer specification', 'Customer spec', '客户标准'],
  factory: ['Factory profile', '生产工厂'],
};
