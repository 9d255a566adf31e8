import { WDialog, WDialogButton } from 'next-weft/components/dialog';

export default function Page() {
  return (
    <WDialog button={<button>Open</button>} title="Title" footer={<WDialogButton result="accepted">OK</WDialogButton>}>
      Text
    </WDialog>
  );
}
