<CommunicationLog xmlns="http://knx.org/xml/telegrams/01">
<Telegram Timestamp="2024-05-06T07:08:09.123Z" Service="L_Data.ind" FrameFormat="CommonEmi" RawData="2900BCE011010801010081"/>
</CommunicationLog>
