<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>bd640529-f017-420b-9a82-27dc12812a52</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Fabsheet</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Fabsheet"/>
  <Description DefaultValue="Checks PCB orders against the factory's limits, and writes the manufacturing instruction and the quote.">
    <Override Locale="zh-CN" Value="按工厂制程能力评审 PCB 订单，生成制作指示（MI）和报价。"/>
    <Override Locale="zh-TW" Value="按工廠製程能力評審 PCB 訂單，產生製作指示（MI）和報價。"/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.7"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <!-- Required here and not above, so that Excel 2019 skips this part and still opens the pane. -->
    <Requirements>
      <bt:Sets DefaultMinVersion="1.1">
        <bt:Set Name="SharedRuntime" MinVersion="1.1"/>
      </bt:Sets>
    </Requirements>
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Pane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Browser.Url"/>
          </GetStarted>
          <FunctionFile resid="Pane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Fabsheet.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Fabsheet.ShowPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Browser.Url" DefaultValue="https://localhost:3000/index.html"/>
        <bt:Url id="Functions.Script" DefaultValue="https://localhost:3000/taskpane.js"/>
        <bt:Url id="Functions.Metadata" DefaultValue="https://localhost:3000/functions.json"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="FAB"/>
        <bt:String id="Group.Label" DefaultValue="Fabsheet"/>
        <bt:String id="Button.Label" DefaultValue="Check orders">
          <bt:Override Locale="zh-CN" Value="订单评审"/>
          <bt:Override Locale="zh-TW" Value="訂單評審"/>
        </bt:String>
        <bt:String id="GetStarted.Title" DefaultValue="Fabsheet is ready">
          <bt:Override Locale="zh-CN" Value="Fabsheet 已就绪"/>
          <bt:Override Locale="zh-TW" Value="Fabsheet 已就緒"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tip" DefaultValue="See whether the factory can build an order, and get its MI and price.">
          <bt:Override Locale="zh-CN" Value="查看工厂能否生产该订单，并获取 MI 和报价。"/>
          <bt:Override Locale="zh-TW" Value="查看工廠能否生產該訂單，並取得 MI 和報價。"/>
        </bt:String>
        <bt:String id="GetStarted.Description" DefaultValue="On the Home tab, choose Check orders.">
          <bt:Override Locale="zh-CN" Value="请在“开始”选项卡中选择“订单评审”。"/>
          <bt:Override Locale="zh-TW" Value="請在「常用」索引標籤中選擇「訂單評審」。"/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
