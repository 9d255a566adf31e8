import { WComboBox } from 'next-weft/components/views';
import { WStandardItemModel } from 'next-weft/model';

export default function Page() {
  return <WComboBox label="Name" model={WStandardItemModel.fromRows([['Ann', 'a secret salary']])} />;
}
