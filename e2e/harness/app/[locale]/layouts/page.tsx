import {
  WBorderLayout,
  WFitLayout,
  WGridLayout,
  WHBoxLayout,
  WLayoutItem,
  WVBoxLayout,
} from 'next-weft/components/layout';
import { WMenu } from 'next-weft/components/menu';
import { WCompositeWidget as Box } from 'next-weft/components/widget';
import { WColor, WLength } from 'next-weft/core';

export default function Page() {
  return (
    <>
      <WBorderLayout
        id="border"
        width={400}
        height={300}
        north={<Box id="north" height={40} />}
        south={<Box id="south" height={20} />}
        west={<Box id="west" width={100} />}
        east={<Box id="east" width={50} />}
      >
        <WFitLayout>
          <Box id="center" />
        </WFitLayout>
      </WBorderLayout>
      <WHBoxLayout
        id="row"
        width={400}
        height={50}
        contentsMargins={{ start: 10, end: 0, top: 0, bottom: 0 }}
        spacing={10}
      >
        <Box id="fixed" width={70} />
        <Box hidden width={70} />
        <WLayoutItem stretch={1}>
          <Box hidden />
        </WLayoutItem>
        <WLayoutItem id="one" stretch={0.1} />
        <WLayoutItem id="two" stretch={0.2} />
      </WHBoxLayout>
      <WHBoxLayout id="shared" width={400} height={20} contentsMargins={0} spacing={0}>
        <Box id="left" />
        <Box width={100} />
        <Box id="right" />
      </WHBoxLayout>
      <WHBoxLayout id="least" width={400} height={20} contentsMargins={0} spacing={0}>
        <WLayoutItem stretch={1}>
          <Box id="minimum" minimumWidth={new WLength(300)} />
        </WLayoutItem>
        <WLayoutItem id="remainder" stretch={1} />
      </WHBoxLayout>
      <WVBoxLayout id="column" width={100} height={100} contentsMargins={0} spacing={0}>
        <Box height={30} />
        <WLayoutItem id="scroller" stretch={1} scrollable>
          <Box height={500} />
        </WLayoutItem>
      </WVBoxLayout>
      <WGridLayout
        id="grid"
        width={310}
        height={220}
        contentsMargins={0}
        spacing={10}
        verticalSpacing={20}
        columns={[1, 2]}
        rows={2}
      >
        <WLayoutItem id="span" columnSpan={2} />
        <WLayoutItem row={1} column={1} alignment={{ horizontal: 'end', vertical: 'middle' }}>
          <Box id="aligned" width={20} height={20} />
        </WLayoutItem>
      </WGridLayout>
      <Box id="frame" positionScheme="relative" width={200} height={100}>
        <Box id="popup" popup positionScheme="absolute" offsets={{ top: 10, end: 20 }} width={50} height={50} />
        <Box positionScheme="absolute" offsets={0} />
      </Box>
      <WMenu
        id="menu"
        items={[{ label: 'Locked' }]}
        disabled
        selectable={false}
        width={new WLength('10em')}
        decorationStyle={{ backgroundColor: new WColor(255, 255, 0) }}
      />
    </>
  );
}
