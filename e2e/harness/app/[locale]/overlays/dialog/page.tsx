import { WDialog, WDialogButton } from 'next-weft/components/dialog';
import { Playground } from './playground';

export default function Page() {
  return (
    <div style={{ minHeight: 2000, padding: 20 }}>
      <h1>Dialogs</h1>
      <Playground />
      <WDialog
        button={<button>Wide</button>}
        title="A wide table"
        closable
        footer={
          <>
            <WDialogButton result="rejected">Cancel</WDialogButton>
            <WDialogButton result="accepted">OK</WDialogButton>
          </>
        }
      >
        <table style={{ width: 2000, height: 2000 }}>
          <tbody>
            <tr>
              <td>Rendered in {typeof window === 'undefined' ? 'the server' : 'the browser'}</td>
            </tr>
          </tbody>
        </table>
      </WDialog>
    </div>
  );
}
